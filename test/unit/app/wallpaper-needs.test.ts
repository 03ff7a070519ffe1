import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { SystemNotice } from '../../../src/main/app/notifications/notifier';
import { announceNeeds } from '../../../src/main/app/notifications/wallpaper-needs';
import { Library } from '../../../src/main/library/library';
import { PreferenceStore } from '../../../src/main/preferences/preference-store';
import { Emitter } from '../../../src/shared/emitter';
import type { DisplayStatus, WallpaperStatus } from '../../../src/shared/wallpaper';
import { candidateOf, scene } from '../../support/bundles';
import { temporaryFolder } from '../../support/scratch';

const BLOCKED = { blockedHost: 'cdn.example', message: 'Blocked.' };
const FAILED = { state: 'failed', message: 'It threw.' } as const;

let library: Library;
beforeEach(async () => {
  library = await Library.open(temporaryFolder());
  await library.install(await candidateOf(scene('rain')), { replace: false });
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

/** One run of the desktop, with the wallpaper on two displays. */
function run(hasMainWindow = false) {
  const [sent, showing] = [[] as SystemNotice[], new Set<SystemNotice>()];
  let status: WallpaperStatus;
  const wallpapers = { changed: new Emitter<WallpaperStatus>(), status: () => status };
  const windows = { hasMainWindow, showShop: vi.fn() };
  const preferences = new PreferenceStore(library.home);
  announceNeeds({ library, preferences, wallpapers, windows }, (notice) => {
    sent.push(notice);
    showing.add(notice);
    return () => void showing.delete(notice);
  });
  function become(...states: Partial<DisplayStatus>[]) {
    for (const state of states) {
      const shown = { slug: 'rain', state: 'running', ...state };
      status = { displays: [shown, shown] } as WallpaperStatus;
      wallpapers.changed.emit(status);
    }
    vi.runAllTimers();
    return sent.map(({ title }) => title);
  }
  return { become, sent, showing, windows };
}

test('a wallpaper that is blocked, fails and is retried gives one notification, until it is cured', () => {
  const { become, sent, showing, windows } = run();
  become(FAILED, { ...FAILED, ...BLOCKED });
  become({ state: 'starting' });
  expect(become({ ...FAILED, ...BLOCKED })).toEqual(['Rain asks for the internet']);
  expect(showing.size).toBe(1);
  sent[0].onClick();
  expect(windows.showShop).toHaveBeenCalledWith({ details: 'rain' });
  become({});
  expect(showing.size).toBe(0);
});

test('the next run repeats that a wallpaper has stopped, but not that one runs offline', () => {
  expect([run().become(BLOCKED), run().become(BLOCKED)]).toEqual([
    ['Rain asks for the internet'],
    [],
  ]);
  expect([run().become(FAILED), run().become(FAILED)].flat()).toHaveLength(2);
});

test('an open window leaves nothing to notify of', () => {
  expect(run(true).become(FAILED)).toEqual([]);
});
