// Stand-ins for a window and for the computer. The library, the preferences and the machines are real.
import { EventEmitter } from 'node:events';
import path from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';
import { DesktopChanges } from '../../../src/main/os/changes';
import { Library } from '../../../src/main/library/library';
import { OsWatcher } from '../../../src/main/os/watcher';
import { PreferenceStore } from '../../../src/main/preferences/preference-store';
import { writeWhole } from '../../../src/main/storage/write-whole';
import { Stage, type Showing } from '../../../src/main/wallpaper/stage';
import type { StagePage } from '../../../src/main/wallpaper/stage-page';
import { Stages } from '../../../src/main/wallpaper/stages';
import { Stills } from '../../../src/main/wallpaper/stills';
import { Wallpapers } from '../../../src/main/wallpaper/wallpapers';
import type { Problem } from '../../../src/shared/activity';
import { Emitter } from '../../../src/shared/emitter';
import { handleUnexpected } from '../../../src/shared/unexpected';
import { candidateOf, scene } from '../../support/bundles';
import { temporaryFolder } from '../../support/scratch';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** It does nothing until a test says so, unless it is `willing`: then every scene but "bad" runs. */
export class FakePage implements StagePage {
  heard = new Emitter<unknown>();
  committed = new Emitter<string>();
  loaded = new Emitter();
  hung = new Emitter();
  crashed = new Emitter();
  closed = new Emitter();
  loads: string[] = [];
  posts: { oddshell: string; body: unknown }[] = [];
  vigilance = 'none';
  kills = 0;
  isCovered = false;

  constructor(public isWilling = false) {}

  load(url: string) {
    this.loads.push(url);
    if (this.isWilling) queueMicrotask(() => this.arrive(url));
  }

  cover() {
    this.isCovered = true;
  }

  uncover() {
    this.isCovered = false;
  }

  post(message) {
    this.posts.push(message);
    if (!this.isWilling || message.oddshell !== 'launch') return;
    const { manifest, revision } = message.body;
    queueMicrotask(() => (manifest.slug === 'bad' ? this.fail(revision) : this.run(revision)));
  }

  watch(vigilance: string) {
    this.vigilance = vigilance;
  }

  kill() {
    this.kills += 1;
    queueMicrotask(() => this.crashed.emit());
  }

  close() {
    this.closed.emit();
  }

  arrive(url = this.loads.at(-1)) {
    this.committed.emit(url);
    if (!/^data:|dozing/.test(url)) this.heard.emit({ oddshell: 'ready' });
    this.loaded.emit();
  }

  run(revision?: string) {
    this.heard.emit({ oddshell: 'milestone', milestone: 'running', revision });
  }

  fail(revision?: string) {
    const problem = { code: 'uncaught_error', message: 'Out of paint', isFatal: true, revision };
    this.heard.emit({ oddshell: 'problem', ...problem });
  }

  sent(type: string) {
    return this.posts.filter(({ oddshell }) => oddshell === type);
  }
}

const display = (id: number) => {
  const bounds = { x: (id - 1) * 800, y: 0, width: 800, height: 600 };
  return { id, label: `Display ${id}`, bounds, workArea: bounds };
};

async function build() {
  const home = temporaryFolder();
  const library = await Library.open(home);
  for (const slug of ['one', 'two', 'bad'])
    await library.install(await candidateOf(scene(slug)), { replace: false });
  const preferences = new PreferenceStore(home);
  const problems: Problem[] = [];
  const opened: (Stage & { page: FakePage })[] = [];
  const stageOn = (page: FakePage, showing: Showing) =>
    new Stage(showing, page, (problem) => problems.push(problem));
  const stages = new Stages(
    library,
    preferences,
    (showing) => {
      const page = new FakePage(true);
      const stage = Object.assign(stageOn(page, showing), { page, window: new EventEmitter() });
      opened.push(stage);
      return stage;
    },
    false,
  );
  const placement = {
    windowOptions: {},
    place: vi.fn(),
    wipe: vi.fn(),
    sceneShown: vi.fn(async () => undefined),
  };
  const displays = [display(1)];
  const watch = { pointer: () => ({ x: 0, y: 0 }), close: vi.fn() };
  const desktop = {
    wallpaper: {
      technique: 'desktop-window',
      canSpan: true,
      hidesIcons: false,
      warning: null,
      change: null,
      open: vi.fn(async () => placement),
    },
    widgets: { refusal: null, warning: null },
    still: null,
    watch: vi.fn(async () => watch),
  };
  const electron = {
    app: { commandLine: { getSwitchValue: () => '' } },
    nativeTheme: Object.assign(new EventEmitter(), { shouldUseDarkColors: false }),
    powerMonitor: Object.assign(new EventEmitter(), {
      getSystemIdleState: () => 'active',
      isOnBatteryPower: () => false,
    }),
    screen: Object.assign(new EventEmitter(), {
      getAllDisplays: () => [...displays],
      getPrimaryDisplay: () => displays[0],
    }),
  };
  const system = new OsWatcher(electron, async () => desktop);
  const changes = new DesktopChanges(home);
  const photograph = vi.fn(async ({ manifest, revision }, folder: string) => {
    if (manifest.slug === 'bad') throw new Error('Out of paint');
    const file = path.join(folder, revision, `${manifest.slug}.png`);
    await writeWhole(file, '');
    return file;
  });
  const stills = new Stills(path.join(home, 'stills'), changes, photograph);
  const unexpected: unknown[] = [];
  handleUnexpected((thrown) => unexpected.push(thrown));
  return {
    ...{ home, library, preferences, stages, stageOn, opened, problems, unexpected },
    ...{ placement, watch, desktop, electron, system, changes, photograph },
    wallpapers: new Wallpapers(stages, preferences, changes, stills, system, () => false),
    addDisplay: () => displays.push(display(2)),
    cover: () => desktop.watch.mock.lastCall[0].onCovers({ windows: [display(1).bounds] }),
  };
}

/** Fresh for each test, with a clock that only `pass` moves. */
export function useRig() {
  const rig = {} as Awaited<ReturnType<typeof build>>;
  beforeEach(async () => {
    Object.assign(rig, await build());
    vi.useFakeTimers();
  });
  afterEach(() => {
    vi.useRealTimers();
    rig.library.close();
  });
  return rig;
}
