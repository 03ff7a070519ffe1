import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import type { Candidate } from '../../src/main/formats/candidate';
import { BundleFiles } from '../../src/main/formats/wp/bundle-files';
import { Library } from '../../src/main/library/library';
import { DesktopClient } from '../../src/main/control/socket';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { sandboxFlags } from '../../src/main/electron-runtime/sandbox';
import { builtFolders } from '../../src/main/system/folders';
import { LAUNCH_FLAGS } from '../../src/main/system/launch-flags';
import { newWidget } from '../../src/shared/preferences';
import { app, candidateOf, widget, type Fixture } from '../support/bundles';
import { ROOT } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import type { ManagedDisplay } from '../support/x11';
import { readCast, slugOf, type Cast } from './cast';
import { Subject } from './subject';

const PROBE = readFileSync(new URL('probe.js', import.meta.url), 'utf8').replace('export ', '');

/** Starts the floor, the baseline, the wallpaper or the shell, on one library of probed scenes. */
export class Rig {
  readonly home: string;
  readonly desktop: DesktopClient;
  readonly #library: Library;
  readonly #baselineProfile = temporaryFolder();
  static #page?: Promise<string>;

  private constructor(
    readonly electron: string,
    readonly display: ManagedDisplay,
    library: Library,
  ) {
    this.#library = library;
    this.home = library.home;
    this.desktop = new DesktopClient(this.home);
  }

  static async of(
    electron: string,
    display: ManagedDisplay,
    scenes: Candidate[],
    holdsPose: boolean,
  ) {
    const library = await Library.open(temporaryFolder());
    for (const scene of scenes)
      await library.install(withProbe(scene, holdsPose), { replace: true });
    return new Rig(electron, display, library);
  }

  async add(bundles: Fixture[]) {
    for (const bundle of bundles) {
      await this.#library.install(await candidateOf(bundle), { replace: true });
    }
  }

  /** Installs them, and gives the preference that puts them on the real desktop. */
  async starterWidgetsOutside(...slugs: string[]) {
    const { widgets } = await readCast(builtFolders(ROOT).starters, slugs);
    for (const bundle of widgets) await this.#library.install(bundle, { replace: true });
    const outside = { spots: [], isOnTop: false, isLocked: false };
    return widgets.map(({ manifest }) => ({ ...newWidget(manifest), outside }));
  }

  filesOf(slug: string) {
    const bundle = this.#library.get(slug);
    return { ...bundle.manifest, folder: this.#library.folderOf(bundle) };
  }

  floor() {
    return this.#electron([path.join(ROOT, 'test/bench/floor')], {
      FLOOR_PROFILE: temporaryFolder(),
    });
  }

  /** The scene in a plain page, with ODD's settings for Pixi. */
  async baseline(slug: string, flags: string[] = []) {
    const page = await (Rig.#page ??= buildBaselinePage());
    const BASELINE = JSON.stringify({
      ...this.filesOf(slug),
      page,
      profile: this.#baselineProfile,
    });
    return this.#electron([path.join(ROOT, 'test/bench/baseline'), ...flags], { BASELINE });
  }

  async wallpaper(slug: string, preferences = {}, flags: string[] = []) {
    const wallpapers = [{ display: { id: 0, label: '', bounds: this.display.bounds }, slug }];
    return this.#oddshell({ wallpapers, ...preferences }, [LAUNCH_FLAGS.background, ...flags]);
  }

  /** With the dock, a widget on the rail and an open window. */
  async shell(slug: string) {
    await this.add([app('bench-app'), widget('bench-widget')]);
    const bounds = { x: 200, y: 80, width: 640, height: 440 };
    return this.#oddshell({
      scene: slug,
      widgets: [{ slug: 'bench-widget', width: 280, height: 180, position: null }],
      windows: [{ id: 'odd-app-bench-app', bounds, fill: null, minimized: false }],
    });
  }

  /** Maximised, with a scene and widgets, and perhaps an app that fills it. */
  async livedIn({ scenes, widgets, app }: Cast, isFilled = false, preferences = {}) {
    for (const bundle of [...widgets, app]) await this.#library.install(bundle, { replace: true });
    const bounds = { x: 200, y: 80, width: 640, height: 440 };
    const filling = { id: `odd-app-${slugOf(app)}`, bounds, fill: 'all', minimized: false };
    const subject = this.#oddshell({
      scene: slugOf(scenes[0]),
      widgets: widgets.map(({ manifest }) => newWidget(manifest)),
      windows: isFilled ? [filling] : [],
      ...preferences,
    });
    await subject.hear('frames', slugOf(scenes[0]));
    ensureProgram('wmctrl', 'wmctrl');
    const [window] = await this.display.stack();
    execFileSync(
      'wmctrl',
      ['-i', '-r', String(window), '-b', 'add,maximized_vert,maximized_horz'],
      {
        env: { ...process.env, ...this.display.env },
      },
    );
    return subject;
  }

  #electron(args: string[], env: object) {
    const flags = [...sandboxFlags(), '--enable-logging'];
    return new Subject(this.electron, [...flags, ...args], { ...this.display.env, ...env });
  }

  #oddshell(preferences: object, args: string[] = []) {
    writeFileSync(
      path.join(this.home, 'preferences.json'),
      JSON.stringify({ format: 1, budget: null, ...preferences }),
    );
    return this.#electron([ROOT, ...args], {
      ODDSHELL_HOME: this.home,
      // Its measuring is part of every cost, with a limit or without.
      ODDSHELL_BUDGET: 'on',
      TMPDIR: temporaryFolder(),
    });
  }
}

function withProbe({ manifest, files, warnings }: Candidate, holdsPose: boolean) {
  const call = `\n;(${PROBE})(${JSON.stringify(manifest.slug)}, ${holdsPose});`;
  const probed = files.all.map(({ name, bytes }) => ({
    name,
    bytes: name === manifest.entry ? Buffer.concat([bytes, Buffer.from(call)]) : bytes,
  }));
  return { manifest, warnings, files: new BundleFiles(probed) };
}

async function buildBaselinePage() {
  const outDir = temporaryFolder();
  await build({
    root: path.join(ROOT, 'test/bench/baseline'),
    base: './',
    configFile: false,
    logLevel: 'error',
    build: { outDir },
  });
  copyFileSync(
    path.join(ROOT, 'node_modules/pixi.js/dist/pixi.min.js'),
    path.join(outDir, 'pixi.min.js'),
  );
  return outDir;
}
