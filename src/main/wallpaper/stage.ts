import type { Problem, ProblemCode } from '../../shared/activity';
import { BackOff } from '../../shared/back-off';
import type { BundleOf } from '../../shared/bundle';
import { Emitter } from '../../shared/emitter';
import { CodedError } from '../../shared/errors';
import type { MessagesToFrame, StageSettings } from '../../shared/frame-messages';
import { extraStartMs } from '../../shared/imported';
import { runsJavaScript } from '../../shared/manifest';
import { MessageLimits } from '../../shared/message-limits';
import type { Renderer } from '../../shared/preferences';
import {
  DOZE_AFTER_MS,
  DOZING_PARAMETER,
  stagePageKey,
  stageUrl,
} from '../../shared/stage-address';
import {
  describeBlocked,
  describeMissing,
  describeWebGlNeed,
  type DisplayStatus,
} from '../../shared/wallpaper';
import type { Vigilance } from '../guards/rounds';
import { Documents } from './documents';
import type { StagePage } from './stage-page';

/** The page has a shorter limit of its own, but a scene can break that one. */
const START_LIMIT_MS = 30_000;

/** A scene that crashes, or does not start, more often than this in a row keeps its still. */
const MOST_RETRIES = 3;

/** A renderer process frees little memory while it lives. Navigating to another site ends it. */
const OTHER_SITE = 'data:,';

/** A blocked address goes into a system notification, where a scene must not put words of its own. */
const HOST_NAME = /^[\w.:[\]-]+$/;

export interface Showing {
  scene: BundleOf<'scene'>;
  renderer: Renderer;
  settings: StageSettings;
  /** Paused where nobody can see it. */
  isUnseen?: boolean;
  /** It counts against the budget. */
  isLive?: boolean;
  /** A pause is not enough, as its own timers and workers would go on. */
  isTooHeavy?: boolean;
}

/** The life of a scene that has a page to itself: how it starts, rests, fails and is replaced. */
export class Stage {
  readonly changed = new Emitter();
  state: 'loading' | 'starting' | 'running' | 'failed' = 'loading';
  needsWebGl: DisplayStatus['needsWebGl'] = null;
  blockedHost: DisplayStatus['blockedHost'] = null;
  missing: DisplayStatus['missing'] = null;
  /** Why a scene that still runs has nothing new to show. */
  trouble = '';
  #failure?: CodedError;
  #showing: Showing;
  #isClosed = false;
  readonly #page: StagePage;
  readonly #documents: Documents;
  readonly #limits = new MessageLimits();
  readonly #backOff = new BackOff();
  #startLimit?: NodeJS.Timeout;
  #comingBack?: NodeJS.Timeout;
  #dozing?: NodeJS.Timeout;

  constructor(
    showing: Showing,
    page: StagePage,
    private readonly report: (problem: Problem) => void,
  ) {
    this.#showing = showing;
    this.#page = page;
    this.#documents = new Documents(page);
    this.#documents.reloaded.on(() => this.state !== 'failed' && this.#enter('loading'));
    this.#documents.loaded.on(() => this.#sayAgain());
    this.#documents.crashed.on(() => this.#crashed());
    page.heard.on((data) => this.#hear(data));
    page.hung.on(() => this.#hung());
    page.closed.on(() => this.#closed());
    this.retry();
  }

  get scene(): BundleOf<'scene'> {
    return this.#showing.scene;
  }

  get isLive(): boolean {
    return this.#showing.isLive ?? false;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Why it failed, and what it cannot draw. */
  get message(): string | null {
    const orInTerminal = (word: string): string =>
      `in its details, or run "oddshell access ${this.scene.manifest.slug} --allow ${word}".`;
    const sentences = [
      this.#failure?.message ?? this.trouble,
      this.blockedHost &&
        `${describeBlocked(this.blockedHost)} Allow that ${orInTerminal('internet')}`,
      this.needsWebGl &&
        `${describeWebGlNeed(this.needsWebGl.feature)} Turn on "Always use WebGL" ${orInTerminal('webgl')}`,
      this.missing && describeMissing(this.missing),
    ];
    return sentences.filter(Boolean).join(' ') || null;
  }

  /** Does the least that gets from what it shows to this. */
  show(next: Showing): void {
    const last = this.#showing;
    this.#showing = next;
    if (next.isTooHeavy && !last.isTooHeavy) this.#stopDozing();
    const isNewScene = next.scene.revision !== last.scene.revision;
    const needsNewPage =
      stagePageKey(next.scene, next.renderer) !== stagePageKey(last.scene, last.renderer);
    if (needsNewPage || (isNewScene && this.state === 'failed')) {
      // Scenes that share a page cross-fade within it.
      if (!this.#isUnsettled && !next.isUnseen) this.#page.cover();
      return this.retry();
    }
    if (isNewScene && this.state !== 'loading') this.#launch();
    else if (JSON.stringify(next.settings) !== JSON.stringify(last.settings)) this.#configure();
    this.#keepTimers();
  }

  /** Starts the scene in a fresh document. */
  retry(): void {
    if (this.#isClosed) return;
    clearTimeout(this.#comingBack);
    this.#stopStartLimit();
    this.#documents.load(this.#address);
    this.#enter('loading');
  }

  send<Type extends keyof MessagesToFrame>(type: Type, body: MessagesToFrame[Type]): void {
    if (this.state === 'starting' || this.state === 'running')
      this.#page.post({ oddshell: type, body });
  }

  /** The start limit sees to it that this ends. */
  async untilSettled(): Promise<void> {
    while (this.#isUnsettled) await this.changed.next();
  }

  /** Rejects with the reason if the scene has failed. */
  async untilRunning(): Promise<void> {
    await this.untilSettled();
    if (this.#failure) throw this.#failure;
  }

  destroy(): void {
    this.#page.close();
    this.#closed();
  }

  get #address(): string {
    return stageUrl(this.scene, this.#showing.renderer);
  }

  get #isUnsettled(): boolean {
    return this.state === 'loading' || this.state === 'starting';
  }

  /** An earlier scene's timers live on in the document, so a fault may not be this scene's. */
  get #isInherited(): boolean {
    return this.#documents.heldOtherThan(this.scene.revision);
  }

  #launch(): void {
    this.#documents.noteLaunch(this.scene.revision);
    this.#enter('starting');
    this.#configure();
    this.send('softwareWebGl', this.#showing.renderer === 'webgl');
    this.send('launch', this.scene);
  }

  /** A page that dozed off missed whatever was sent while it was being replaced. */
  #sayAgain(): void {
    if (this.state === 'starting' && !this.#documents.holdsBundle) this.#launch();
    else this.#configure();
  }

  #configure(): void {
    this.send('settings', this.#showing.settings);
  }

  /** A scene can forge any message, so one that changes nothing must cost nothing. */
  #hear(data: unknown): void {
    if (this.state === 'failed' || this.#documents.isReplacing) return;
    const message = this.#limits.accept(data);
    if (!message) return;
    const about = 'revision' in message ? message.revision : undefined;
    const isCurrent = about === undefined || about === this.scene.revision;
    if (message.oddshell === 'ready') {
      if (this.#documents.takeReady()) this.#launch();
    } else if (message.oddshell === 'problem' && message.isFatal) {
      if (!isCurrent && this.#isInherited) this.retry();
      else this.#fail(message.code, message.message);
    } else if (message.oddshell === 'needsWebGl' && isCurrent && !this.needsWebGl) {
      this.needsWebGl = { feature: message.feature };
      this.changed.emit();
    } else if (message.oddshell === 'blocked' && !this.blockedHost && !this.scene.internet) {
      if (!HOST_NAME.test(message.address)) return;
      this.blockedHost = message.address;
      this.changed.emit();
    } else if (message.oddshell === 'missing' && !this.missing) {
      this.missing = { kind: message.kind, name: message.name };
      this.changed.emit();
    } else if (message.oddshell === 'trouble' && message.message !== this.trouble) {
      // Only our own code is heard in this, as a scene could keep the menus busy with it.
      if (runsJavaScript(this.scene.manifest)) return;
      this.trouble = message.message;
      this.changed.emit();
    } else if (message.oddshell === 'milestone' && message.milestone === 'running') {
      if (isCurrent && this.state === 'starting') this.#enter('running');
    }
  }

  #hung(): void {
    if (this.state === 'failed' || this.#documents.isReplacing) return;
    if (this.#isUnsettled && this.#isInherited) this.retry();
    else this.#fail('hang', 'It stopped responding.');
    this.#page.kill();
  }

  get #startLimitMs(): number {
    return START_LIMIT_MS + extraStartMs(this.scene.manifest);
  }

  #tookTooLong(): void {
    if (this.#isInherited) return this.retry();
    this.#fail('never_mounted', `It did not start within ${this.#startLimitMs / 1000} seconds.`);
    // The computer may only have been busy, as at login, or asleep.
    const waitMs = this.#backOff.nextWaitMs();
    if (this.#backOff.repeats < MOST_RETRIES) this.#comeBack(waitMs, () => this.retry());
  }

  /** After a crash the scene is tried again. One that had failed already gets only its still. */
  #crashed(): void {
    const waitMs = this.#backOff.nextWaitMs();
    const mayRetry = this.state !== 'failed' && this.#backOff.repeats < MOST_RETRIES;
    if (this.state !== 'failed') this.#blame('crash', 'Its process crashed, or ran out of memory.');
    this.#comeBack(waitMs, () => (mayRetry ? this.retry() : this.#documents.load(this.#address)));
  }

  /** Even at once it goes by way of a timer, as Electron cannot navigate inside a crash's event. */
  #comeBack(waitMs: number, how: () => void): void {
    clearTimeout(this.#comingBack);
    this.#comingBack = setTimeout(how, waitMs);
  }

  /** A fresh document that is given no scene shows the still, and is rid of the scene's timers. */
  #fail(code: ProblemCode, message: string): void {
    this.#documents.load(this.#address);
    this.#blame(code, message);
  }

  #blame(code: ProblemCode, message: string): void {
    const { slug } = this.scene.manifest;
    this.#enter('failed', new CodedError(code, message));
    this.report({ slug, code, message });
  }

  #closed(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    clearTimeout(this.#comingBack);
    this.#documents.stop();
    this.#enter('failed', new CodedError('crash', 'Its window was closed.'));
  }

  #enter(state: Stage['state'], failure?: CodedError): void {
    this.state = state;
    this.#failure = failure;
    if (this.#isUnsettled)
      [this.needsWebGl, this.blockedHost, this.missing, this.trouble] = [null, null, null, ''];
    else this.#page.uncover(this.#showing.settings.reduceMotion);
    this.#keepTimers();
    this.changed.emit();
  }

  /** A timer that is running is left to run, so that a scene which keeps reloading cannot put it off. */
  #keepTimers(): void {
    if (!this.#isUnsettled) this.#stopStartLimit();
    else this.#startLimit ??= setTimeout(() => this.#tookTooLong(), this.#startLimitMs);
    const { isUnseen = false, isTooHeavy = false } = this.#showing;
    if (this.state === 'running' && (isUnseen || isTooHeavy)) {
      this.#dozing ??= setTimeout(() => this.#doze(), isTooHeavy ? 0 : DOZE_AFTER_MS);
    } else this.#stopDozing();
    this.#page.watch(this.#vigilance);
  }

  #stopDozing(): void {
    clearTimeout(this.#dozing);
    this.#dozing = undefined;
  }

  #stopStartLimit(): void {
    clearTimeout(this.#startLimit);
    this.#startLimit = undefined;
  }

  /** Gives up the scene and its process, and keeps only the still. */
  #doze(): void {
    this.#documents.load(OTHER_SITE, `${this.#address}&${DOZING_PARAMETER}`);
    this.#keepTimers();
  }

  get #vigilance(): Vigilance {
    if (this.#isUnsettled) return 'close';
    if (!this.#documents.holdsBundle || !runsJavaScript(this.scene.manifest)) return 'none';
    // A paused scene gets no ticks, but its own timers and workers go on.
    return this.#showing.settings.paused ? 'light' : 'close';
  }
}
