import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserWindow, NativeImage } from 'electron';
import type { Milestone } from '../../../shared/activity';
import { isFileApp, type Bundle } from '../../../shared/bundle';
import {
  assertContainerApp,
  kindOf,
  type BundleKind,
  type ContainerStatus,
} from '../../../shared/container';
import { TIMED_OUT, within } from '../../../shared/deadline';
import { attempt, CodedError, unwrap } from '../../../shared/errors';
import { extraStartMs, importedOf } from '../../../shared/imported';
import { runningHost } from '../../../shared/urls';
import type { Supervisor } from '../../containers/supervisor';
import type { TrialResult } from '../../control/trial-result';
import type { Monitor } from '../../guards/monitor';
import type { PreferenceStore } from '../../preferences/preference-store';
import { hostFrame } from '../../shell/frames';
import { takeScreenshot } from '../../shell/screenshot';
import type { ShellLink } from '../../shell/shell-link';
import type { ShellWindows } from '../../shell/shell-windows';
import { assertArtLoads } from './art';
import {
  assertFrameShowsSomething,
  assertPageShowsSomething,
  assertSceneDraws,
  judgeWallpaper,
} from './blankness';
import { firstSureProblem } from './first-problem';
import { Shortfalls } from './shortfalls';
import { tryViewports } from './viewports';

const WINDOW_SIZE = { width: 1280, height: 720 };
const OTHER_WINDOW_SIZE = { width: 1000, height: 640 };
/** Longer than the host pages' own limits, which give better messages. */
const STEP_LIMIT_MS = 20_000;
/** How long a bundle is left running, for errors that come after its first frame. */
const OBSERVE_MS = 1500;
const LOG_LINES = 5;
const REPORT_QUALITY = 70;

export interface TrialParts {
  windows: ShellWindows;
  link: ShellLink;
  monitor: Monitor;
  preferences: PreferenceStore;
  containers: Supervisor;
}

/** One bundle's run in the real shell. It fails with the first problem that anything reports. */
export async function runTrial(
  parts: TrialParts,
  bundle: Bundle,
  screenshotFile: string | null,
): Promise<TrialResult> {
  const { monitor } = parts;
  const trial = new Trial(parts, bundle, screenshotFile);
  const { pictures, keepPicture, window } = trial;
  const shortfalls = new Shortfalls(bundle);
  monitor.missingFeatures.on((missing) => shortfalls.note(missing));
  const outcome = await attempt(() =>
    Promise.race([firstSureProblem(monitor, shortfalls), STEPS[kindOf(bundle.manifest)](trial)]),
  );
  // A picture of a failure is the one most wanted.
  await trial.photograph();
  const failure = shortfalls.blame(outcome.ok ? null : outcome);
  if (failure) return { failure, findings: [], pictures };

  const host = hostFrame(window.webContents, bundle.host);
  const isUsable = outcome.ok && host && isFileApp(bundle) && !bundle.manifest.isNative;
  const findings = isUsable
    ? await tryViewports({ app: bundle, shell: window.webContents, host, monitor, keepPicture })
    : [];
  return { failure: null, findings: [...shortfalls.findings, ...findings], pictures };
}

const STEPS: Record<BundleKind, (trial: Trial) => Promise<void>> = {
  scene: tryScene,
  widget: tryFramed,
  app: tryApp,
  container: tryContainer,
  'icon-set': trySet,
  'cursor-set': trySet,
};

async function tryScene(trial: Trial): Promise<void> {
  const { window, parts } = trial;
  await trial.start();
  const kind = importedOf(trial.bundle.manifest)?.kind;
  if (!kind) await assertSceneDraws(trial.frame());
  await trial.photograph();
  // A picture or a video that has started has been decoded, and may well be one colour.
  if (kind === 'web') {
    await assertFrameShowsSomething(window.webContents, trial.bundle.host, judgeWallpaper);
  }
  const { width, height } = OTHER_WINDOW_SIZE;
  await trial.step('resized', () => window.setContentSize(width, height));
  await trial.step('still', () => parts.preferences.update({ reduceMotion: true }));
  await trial.stop();
}

async function tryFramed(trial: Trial): Promise<void> {
  await trial.start();
  await trial.photograph();
  await assertFrameShowsSomething(trial.window.webContents, runningHost(trial.bundle));
  await trial.stop();
}

async function tryApp(trial: Trial): Promise<void> {
  await trial.start();
  await assertPageShowsSomething(trial.window.webContents, trial.frame());
  await trial.photograph();
  await trial.stop();
}

async function tryContainer(trial: Trial): Promise<void> {
  const { containers } = trial.parts;
  const app = assertContainerApp(trial.bundle);
  const { slug } = app.manifest;
  async function assertHealthy({ fault }: ContainerStatus): Promise<void> {
    if (!fault) return;
    const log = (await containers.logOf(app)).trim().split('\n').slice(-LOG_LINES).join('\n');
    throw new CodedError(
      fault.code,
      log ? `${fault.message} Its log ends:\n${log}` : fault.message,
    );
  }
  await assertHealthy(await containers.control(app, 'start'));
  const tried = await attempt(() => tryFramed(trial));
  await assertHealthy(containers.statusOf(slug));
  unwrap(tried);
}

async function trySet({ parts, bundle, window }: Trial): Promise<void> {
  await parts.link.untilOpen();
  parts.link.send('run', { slug: bundle.manifest.slug });
  parts.link.send('showInShop', { slug: bundle.manifest.slug });
  await assertArtLoads(window.webContents, bundle);
}

const WAITING_FOR: Record<Milestone, string> = {
  running: 'finish starting',
  resized: 'follow a resize',
  still: 'draw its still frame',
  stopped: 'finish cleaning up',
};

class Trial {
  readonly window: BrowserWindow;
  readonly pictures: TrialResult['pictures'] = [];
  #screenshot?: Promise<void>;

  constructor(
    readonly parts: TrialParts,
    readonly bundle: Bundle,
    private readonly screenshotFile: string | null,
  ) {
    this.window = parts.windows.show();
    this.window.setContentSize(WINDOW_SIZE.width, WINDOW_SIZE.height);
    // On a real display the user may cover the window, which must not pause the trial.
    this.window.webContents.setBackgroundThrottling(false);
  }

  async start(): Promise<void> {
    const { slug } = this.bundle.manifest;
    await this.step('running', () => this.parts.link.send('run', { slug }));
    await sleep(OBSERVE_MS);
    // Never returns from an endless loop, which leaves the watchdog to report it.
    await this.frame().executeJavaScript('0');
  }

  stop(): Promise<void> {
    return this.step('stopped', () => this.parts.link.send('closing', null));
  }

  async step(milestone: Milestone, cause: () => void): Promise<void> {
    const reached = this.parts.monitor.reached(this.bundle.manifest.slug, milestone);
    cause();
    const limitMs = STEP_LIMIT_MS + extraStartMs(this.bundle.manifest);
    if ((await within(limitMs, reached)) !== TIMED_OUT) return;
    throw new CodedError(
      'hang',
      `It did not ${WAITING_FOR[milestone]} in ${limitMs / 1000} seconds.`,
    );
  }

  frame(): Electron.WebFrameMain {
    const frame = hostFrame(this.window.webContents, runningHost(this.bundle));
    if (frame) return frame;
    throw new CodedError('blank', 'It closed itself as soon as it had started.');
  }

  photograph(): Promise<void> {
    return (this.#screenshot ??= takeScreenshot(this.window.webContents).then(async (picture) => {
      this.keepPicture('in Oddshell', picture);
      if (this.screenshotFile !== null) await writeFile(this.screenshotFile, picture.toPNG());
    }));
  }

  keepPicture = (label: string, picture: NativeImage): void => {
    const dataUrl = `data:image/jpeg;base64,${picture.toJPEG(REPORT_QUALITY).toString('base64')}`;
    this.pictures.push({ label, dataUrl });
  };
}
