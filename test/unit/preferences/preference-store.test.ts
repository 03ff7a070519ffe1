import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PreferenceStore } from '../../../src/main/preferences/preference-store';
import { onUserWarning } from '../../../src/main/system/user-warning';
import { DEFAULT_PREFERENCES } from '../../../src/shared/preferences';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

const homeWith = (text: string) => writeFiles(temporaryFolder(), { 'preferences.json': text });
const savedIn = (home: string) =>
  JSON.parse(readFileSync(path.join(home, 'preferences.json'), 'utf8'));
const nextWarning = () => new Promise<string>((heard) => onTestFinished(onUserWarning(heard)));

test('a bad value costs only itself, and is named', async () => {
  const clock = { slug: 'clock', width: 1, height: 1, position: null };
  const rect = { x: 0, y: 0, width: 1, height: 1 };
  const warning = nextWarning();
  const home = homeWith(
    JSON.stringify({
      format: 1,
      scene: 'dusk',
      maxFps: 24,
      widgets: [{ slug: 'torn' }, clock],
      lastBounds: { shop: rect, site: 'wide' },
      screensaver: { enabled: true, minutes: -1 },
    }),
  );

  expect(new PreferenceStore(home).current).toMatchObject({
    scene: 'dusk',
    maxFps: 30,
    widgets: [clock],
    lastBounds: { shop: rect },
    screensaver: { enabled: true, minutes: 5 },
  });
  expect(await warning).toContain(
    'widgets.0: {"slug":"torn"}; lastBounds.site: "wide"; maxFps: 24; screensaver.minutes: -1',
  );
});

test('a file from before a nested field, or from after a new setting, keeps all that it has', () => {
  const home = homeWith('\ufeff{"format":1,"screensaver":{"enabled":true},"later":1}');
  new PreferenceStore(home).update({ scene: 'dusk' });
  expect(savedIn(home)).toMatchObject({
    format: 2,
    scene: 'dusk',
    later: 1,
    screensaver: { ...DEFAULT_PREFERENCES.screensaver, enabled: true },
  });
});

test('a file that is not JSON is set aside, and one from a newer Oddshell is refused', () => {
  const home = homeWith('{"format":1,');
  expect(new PreferenceStore(home).current).toEqual(DEFAULT_PREFERENCES);
  expect(readdirSync(home)).toContainEqual(expect.stringContaining('.damaged-'));
  expect(() => new PreferenceStore(homeWith('{"format":3}'))).toThrow('newer Oddshell');
});

test('a listener that throws stops neither the save nor the next listener', () => {
  const home = temporaryFolder();
  const preferences = new PreferenceStore(home);
  const heard: unknown[] = [];
  preferences.changed.on(() => {
    throw new Error('A bug');
  });
  preferences.changed.on(({ change }) => heard.push(change));
  preferences.update({ scene: 'dusk' });
  expect([savedIn(home).scene, heard]).toEqual(['dusk', [{ scene: 'dusk' }]]);
});

test('a listener hears of its own keys only, also when one becomes null or false', () => {
  const preferences = new PreferenceStore(temporaryFolder());
  let calls = 0;
  preferences.onChange(['playlist', 'spansDisplays'], () => (calls += 1));
  preferences.update({ maxFps: 60 });
  expect(calls).toBe(0);
  preferences.update({ playlist: null });
  preferences.update({ spansDisplays: false });
  expect(calls).toBe(2);
});
