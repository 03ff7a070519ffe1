import { SILENT_SPECTRUM, type Spectrum } from '../../../shared/audio';
import type { BundleOf } from '../../../shared/bundle';
import { holdsValue, settingFieldsOf, type PageSettings } from '../../../shared/bundle-settings';
import { within } from '../../../shared/deadline';
import type { Point } from '../../../shared/geometry';
import type { Feed, Press, PrivateFeeds } from '../../../shared/imported';
import { ADOPT_EVENT, FEEDS_PATH } from '../../../shared/urls';
import type { HostPage } from '../../frame/host-page';
import { START_LIMIT_MS } from '../../frame/load';
import type { View } from '../../frame/scheme-gaps';
import { tellShell } from '../../frame/shell-link';
import { FrameLoop } from '../frame-loop';
import { SceneMedia } from '../media';
import { letDisplaySleep } from '../wake-lock';
import type { Dialect } from './dialect';
import { lively } from './lively';
import { watchForMissing } from './missing';
import { PageClock, type Beat } from './page-clock';
import { PagePointer } from './page-pointer';
import type { Pace, Player } from './player';
import { shrinkSoftwareWebGl } from './software-webgl';
import { wallpaperEngine } from './wallpaper-engine';

/** Even a paused page runs this long after it loads or its settings change, to show what it is. */
const SETTLE_MS = 1000;
const FEED_INTERVAL_MS = 1000;
/** What a page is told while there is no cap. */
const DISPLAY_FPS = 60;

/** A web page, in a frame on its own origin. One that was made for no host gets Wallpaper Engine's calls. */
export class WebPlayer implements Player {
  readonly element = Object.assign(document.createElement('iframe'), { className: 'player' });
  readonly #loop = new FrameLoop((elapsedMs) => this.#frame(elapsedMs));
  readonly #media = new SceneMedia();
  readonly #beat: Beat = { isRunning: true, budgetMs: 0 };
  readonly #clocks = new Set<PageClock>();
  #pace: Pace = { paused: false, isResting: false, maxFps: 30, renderScale: 1, sceneSound: false };
  #settings: PageSettings = { values: {}, folders: {} };
  /** The API that the page was written for. `#loaded` is the same object, set once the page has loaded. */
  #dialect?: Dialect;
  #loaded?: Dialect;
  #pointer?: PagePointer;
  #settling?: number;
  #spectrum?: Spectrum;
  #feedsDueMs = 0;

  constructor(
    private readonly scene: BundleOf<'scene'>,
    private readonly url: string,
    private readonly page: HostPage,
  ) {
    addEventListener(ADOPT_EVENT, (event) => this.#adopt((event as CustomEvent<View>).detail));
  }

  async start(): Promise<void> {
    const loaded = new Promise<void>((resolve) => {
      this.element.addEventListener('load', () => {
        this.#loaded = this.#dialect;
        this.#greet();
        resolve();
      });
    });
    Object.assign(this.element, { src: this.url, title: this.scene.manifest.name });
    document.body.append(this.element);
    this.#runOrRest();
    // A page that is still loading after that has had time to draw something.
    await within(START_LIMIT_MS, loaded);
    this.element.classList.add('loaded');
  }

  keep(pace: Pace): void {
    const last = this.#pace;
    this.#pace = pace;
    if (pace.maxFps !== last.maxFps) this.#loaded?.frameCap?.(pace.maxFps ?? DISPLAY_FPS);
    if (pace.isResting !== last.isResting && this.#takes('pause'))
      this.#loaded?.paused(pace.isResting);
    if (pace.renderScale !== last.renderScale)
      this.element.contentWindow?.dispatchEvent(new Event('resize'));
    this.#runOrRest();
  }

  apply(settings: PageSettings, pressed: string[]): void {
    const last = this.#settings;
    this.#settings = settings;
    const stateOf = ({ values, folders }: PageSettings, key: string): string =>
      JSON.stringify([values[key], folders[key]]);
    this.#send((key) => pressed.includes(key) || stateOf(settings, key) !== stateOf(last, key));
  }

  pointAt(point: Point): void {
    if (!this.#pace.isResting) this.#pointer?.moveTo(point);
  }

  press({ isDown, ...point }: Press): void {
    if (isDown) this.#pointer?.press(point);
    else this.#pointer?.release(point);
  }

  hear(spectrum: Spectrum | null): void {
    this.#spectrum = spectrum ?? SILENT_SPECTRUM;
  }

  #adopt(view: View): void {
    this.page.adopt(view);
    this.#media.catchIn(view);
    letDisplaySleep(view);
    watchForMissing(view, (missing) => tellShell({ oddshell: 'missing', ...missing }));
    const clock = new PageClock(view, this.#beat);
    this.#clocks.add(clock);
    view.addEventListener('pagehide', () => this.#clocks.delete(clock));
    Object.defineProperty(view, 'devicePixelRatio', {
      configurable: true,
      get: () => devicePixelRatio * this.#pace.renderScale,
    });
    shrinkSoftwareWebGl(view);
    if (view !== this.element.contentWindow) return;
    this.#pointer = new PagePointer(view);
    this.#loaded = undefined;
    const isLively = this.scene.manifest.imported?.from === 'lively';
    this.#dialect = isLively ? lively(view) : wallpaperEngine(view, () => this.#greet());
  }

  #greet(): void {
    this.#loaded?.frameCap?.(this.#pace.maxFps ?? DISPLAY_FPS);
    this.#send((key) => key in this.#settings.values);
  }

  #send(isWanted: (key: string) => boolean): void {
    if (!this.#loaded) return;
    const changes = settingFieldsOf(this.scene.manifest)
      .filter(({ key }) => isWanted(key))
      .map((field) => ({
        field,
        value: holdsValue(field) ? (this.#settings.values[field.key] ?? null) : true,
      }));
    if (changes.length > 0) this.#loaded.settings(changes, this.#settings);
    // Some pages draw only when they are given sound.
    this.#spectrum ??= SILENT_SPECTRUM;
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.#settling = undefined;
      if (this.#pace.isResting && this.#takes('pause')) this.#loaded?.paused(true);
      this.#runOrRest();
    }, SETTLE_MS);
    this.#runOrRest();
  }

  #runOrRest(): void {
    const { isResting, maxFps, sceneSound } = this.#pace;
    const isRunning = !isResting || this.#settling !== undefined;
    this.#loop.maxFps = maxFps;
    Object.assign(this.#beat, { isRunning, budgetMs: this.#loop.budgetMs });
    this.#media.isMuted = !sceneSound || isResting;
    this.#media.isHolding = !isRunning;
    if (isRunning) this.#loop.start();
    else this.#loop.stop();
  }

  #frame(elapsedMs: number): void {
    if (this.#spectrum && this.#takes('audio')) this.#loaded?.audio(this.#spectrum);
    this.#spectrum = undefined;
    if (this.#loaded && performance.now() >= this.#feedsDueMs) void this.#readFeeds();
    for (const clock of this.#clocks) void clock.tick(elapsedMs);
  }

  /** The main process answers with only what the user allows this origin. */
  async #readFeeds(): Promise<void> {
    this.#feedsDueMs = Infinity;
    if (!this.#takes('figures') && !this.#takes('track')) return;
    try {
      const { figures, track } = (await (await fetch(FEEDS_PATH)).json()) as PrivateFeeds;
      if (figures) this.#loaded?.figures?.(figures);
      if (this.#takes('track')) this.#loaded?.track(track ?? null);
    } finally {
      this.#feedsDueMs = performance.now() + FEED_INTERVAL_MS;
    }
  }

  #takes(feed: Feed): boolean {
    return this.scene.manifest.imported?.feeds.includes(feed) ?? false;
  }
}
