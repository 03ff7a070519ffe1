import path from 'node:path';
import { BrowserWindow, type BrowserWindowConstructorOptions } from 'electron';
import * as v from 'valibot';
import type { ProblemCode } from '../../shared/activity';
import { BackOff } from '../../shared/back-off';
import type { BundleOf } from '../../shared/bundle';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import {
  frameMessageSchema,
  type MessagesToFrame,
  type StageSettings,
} from '../../shared/frame-messages';
import { runsJavaScript } from '../../shared/manifest';
import type { Renderer } from '../../shared/preferences';
import { RELAY_CHANNEL } from '../../shared/relay';
import { STAGE_FEATURES, stagePageKey, stageUrl } from '../../shared/stage-address';
import { describeWebGlNeed, type DisplayStatus } from '../../shared/wallpaper';
import type { Monitor } from '../guards/monitor';
import { Watchdog } from '../guards/watchdog';
import { Dozing } from './dozing';

/** Nobody is waiting on a wallpaper, and a busy login must not leave it still for the day. */
const MISSED_PINGS_FOR_A_HANG = 10;

/** A scene that crashes more often than this in a row keeps its still. */
const MOST_RETRIES = 3;

export interface Showing {
  scene: BundleOf<'scene'>;
  renderer: Renderer;
  settings: StageSettings;
  /** Paused where nobody can see it. */
  isUnseen?: boolean;
}

/** The shell's stage, alone in a window. With no shell around it, it costs one process less. */
export class StageWindow {
  readonly window: BrowserWindow;
  readonly changed = new Emitter();
  state: 'loading' | 'starting' | 'running' | 'failed' = 'loading';
  needsWebGl: DisplayStatus['needsWebGl'] = null;
  #failure: string | null = null;
  #showing: Showing;
  readonly #watchdog: Watchdog;
  #stopWatching?: Unsubscribe;
  readonly #dozing: Dozing;
  readonly #backOff = new BackOff();
  #comingBack?: NodeJS.Timeout;

  constructor(
    showing: Showing,
    options: BrowserWindowConstructorOptions,
    preloadFolder: string,
    private readonly monitor: Monitor,
  ) {
    this.#showing = showing;
    this.window = new BrowserWindow({
      show: false,
      frame: false,
      roundedCorners: false,
      hasShadow: false,
      skipTaskbar: true,
      focusable: false,
      ...options,
      webPreferences: {
        preload: path.join(preloadFolder, 'relay.cjs'),
        spellcheck: false,
        enableBlinkFeatures: STAGE_FEATURES,
        // A frame's garbage would otherwise grow V8's nursery by tens of megabytes.
        additionalArguments: ['--js-flags=--expose-gc --max-semi-space-size=2'],
      },
    });
    const { webContents } = this.window;
    this.window.removeMenu();
    // Every other page gets a menu with Inspect in it.
    webContents.removeAllListeners('context-menu');
    this.window.on('page-title-updated', (event) => event.preventDefault());
    this.window.on('closed', () => this.#stopWatching?.());
    webContents.ipc.on(RELAY_CHANNEL, (_, data) => this.#hear(data));
    webContents.on('render-process-gone', () => this.#crashed());
    this.#watchdog = new Watchdog(
      () => [webContents.mainFrame],
      () => false,
      MISSED_PINGS_FOR_A_HANG,
    );
    this.#watchdog.changed.on(({ health }) => health === 'hang' && this.#hung());
    this.#dozing = new Dozing(
      webContents,
      () => stageUrl(this.scene, this.#showing.renderer),
      () => (this.state === 'starting' ? this.#launch() : this.#configure()),
    );
    this.#load();
  }

  get scene(): BundleOf<'scene'> {
    return this.#showing.scene;
  }

  /** Why it failed, and what it cannot draw. */
  get message(): string | null {
    const need =
      this.needsWebGl &&
      `${describeWebGlNeed(this.needsWebGl.feature)} Open Oddshell to allow it, or turn on "Always use WebGL" in its details.`;
    return [this.#failure, need].filter(Boolean).join(' ') || null;
  }

  /** Does the least that gets from what it shows to this. */
  show(next: Showing): void {
    const last = this.#showing;
    this.#showing = next;
    this.#dozeIfUnseen();
    const isNewScene = next.scene.revision !== last.scene.revision;
    const needsNewPage =
      stagePageKey(next.scene, next.renderer) !== stagePageKey(last.scene, last.renderer);
    if (needsNewPage || (isNewScene && this.state === 'failed')) return this.retry();
    if (JSON.stringify(next.settings) !== JSON.stringify(last.settings)) this.#configure();
    if (isNewScene && this.state !== 'loading') this.#launch();
  }

  retry(): void {
    this.#enter('loading');
    this.#load();
  }

  send<Type extends keyof MessagesToFrame>(type: Type, body: MessagesToFrame[Type]): void {
    if (this.state === 'loading' || this.state === 'failed' || this.window.isDestroyed()) return;
    this.window.webContents.send(RELAY_CHANNEL, { oddshell: type, body });
  }

  async untilSettled(): Promise<void> {
    while (this.state === 'loading' || this.state === 'starting') await this.changed.next();
  }

  destroy(): void {
    if (!this.window.isDestroyed()) this.window.destroy();
    this.#enter('failed', 'Its window was closed.');
  }

  #load(): void {
    const { scene, renderer } = this.#showing;
    // It rejects when a newer load overtakes it, which is as intended.
    this.window.loadURL(stageUrl(scene, renderer)).catch(() => undefined);
  }

  #launch(): void {
    this.#enter('starting');
    this.#configure();
    this.send('softwareWebGl', this.#showing.renderer === 'webgl');
    this.send('launch', this.scene);
  }

  #configure(): void {
    const { settings } = this.#showing;
    this.send('settings', settings);
    this.#stopWatching?.();
    // A paused scene or a picture runs no code, and pings would be most of what it cost.
    const runsNoCode = settings.paused || !runsJavaScript(this.scene.manifest);
    const isIdle = this.state === 'failed' || (runsNoCode && this.state === 'running');
    this.#stopWatching = isIdle ? undefined : this.#watchdog.watch();
  }

  #hear(data: unknown): void {
    const parsed = v.safeParse(frameMessageSchema, data);
    if (!parsed.success || this.state === 'failed') return;
    const message = parsed.output;
    const isCurrent = !('revision' in message) || message.revision === this.scene.revision;
    if (message.oddshell === 'ready') this.#launch();
    else if (message.oddshell === 'problem' && message.isFatal) {
      if (isCurrent) this.#fail(message.code, message.message);
      else this.retry();
    } else if (message.oddshell === 'needsWebGl' && isCurrent && !this.needsWebGl) {
      this.needsWebGl = { feature: message.feature };
      this.changed.emit();
    } else if (message.oddshell === 'milestone' && message.milestone === 'running' && isCurrent) {
      this.#enter('running');
      this.#configure();
    }
  }

  #hung(): void {
    this.#report('hang', 'It stopped responding.');
    this.window.webContents.forcefullyCrashRenderer();
  }

  /** After a crash the scene is tried again. One that had failed already gets only its still. */
  #crashed(): void {
    const hadFailed = this.state === 'failed';
    if (!hadFailed) this.#report('crash', 'Its process crashed, or ran out of memory.');
    clearTimeout(this.#comingBack);
    // Even the first time goes by way of a timer, as Electron cannot navigate inside this event.
    this.#comingBack = setTimeout(() => {
      if (this.window.isDestroyed() || !this.window.webContents.isCrashed()) return;
      if (hadFailed || this.#backOff.repeats >= MOST_RETRIES) this.#load();
      else this.retry();
    }, this.#backOff.nextWaitMs());
  }

  /** A fresh page that is given no scene shows the still, and is rid of the scene's timers. */
  #fail(code: ProblemCode, message: string): void {
    this.#report(code, message);
    this.#load();
  }

  #report(code: ProblemCode, message: string): void {
    this.#enter('failed', message);
    this.#configure();
    this.monitor.problems.emit({ slug: this.scene.manifest.slug, code, message });
  }

  #enter(state: StageWindow['state'], failure: string | null = null): void {
    this.state = state;
    this.#failure = failure;
    if (state === 'loading' || state === 'starting') this.needsWebGl = null;
    this.#dozeIfUnseen();
    this.changed.emit();
  }

  #dozeIfUnseen(): void {
    this.#dozing.follow(this.state === 'running' && this.#showing.isUnseen === true);
  }
}
