import { signal } from '@preact/signals';
import type { Milestone, ProblemCode } from '../../../shared/activity';
import type { Bundle } from '../../../shared/bundle';
import { within } from '../../../shared/deadline';
import { Emitter } from '../../../shared/emitter';
import type { MessagesToFrame } from '../../../shared/frame-messages';
import type { Point } from '../../../shared/geometry';
import { MessageLimits } from '../../../shared/message-limits';
import { runningHost } from '../../../shared/urls';

const STOP_LIMIT_MS = 1000;

export interface Fault {
  code: ProblemCode;
  message: string;
}

/** What shows a host page: an iframe, or for an app a guest. */
export interface Page {
  element: HTMLElement;
  post(message: object): void;
  /** Unlike a new element, this keeps the process. */
  reload(): void;
}

/** The shell's handle on one host page. */
export class Frame {
  readonly host: string;
  readonly state = signal<'loading' | 'starting' | 'running' | 'stopped' | 'removed'>('loading');
  readonly fault = signal<Fault | undefined>(undefined);
  /** Counts reloads. A new value gives a new element. */
  readonly attempt = signal(0);
  /** The shell holds the pointer lock for it. */
  readonly hasPointer = signal(false);
  readonly reached = new Emitter<Milestone>();

  readonly pressed = new Emitter();
  readonly limits = new MessageLimits();
  #page?: Page;
  bundle: Bundle;
  readonly #launched = new Map<string, Bundle>();
  #brokenRevision?: string;
  #stopping?: Promise<void>;

  constructor(bundle: Bundle) {
    this.bundle = bundle;
    this.host = runningHost(bundle);
    this.reached.on((milestone) => {
      if (milestone === 'running' || milestone === 'stopped') this.state.value = milestone;
    });
  }

  get element(): HTMLElement | undefined {
    return this.#page?.element;
  }

  /** A bundle's code is running in it, and can answer. */
  get isLive(): boolean {
    return !this.fault.value && ['starting', 'running'].includes(this.state.value);
  }

  get isStopping(): boolean {
    return this.#stopping !== undefined;
  }

  attach(page: Page): void {
    this.#page = page;
  }

  /** Messages name a bundle only among those that we launched here. */
  bundleOf(revision: string | undefined): Bundle {
    return this.#launched.get(revision ?? '') ?? this.bundle;
  }

  send<Type extends keyof MessagesToFrame>(type: Type, body: MessagesToFrame[Type]): void {
    if (this.state.peek() === 'loading') return;
    this.#page?.post({ oddshell: type, body });
  }

  launch(): void {
    if (this.bundle.revision === this.#brokenRevision) return;
    this.#launched.set(this.bundle.revision, this.bundle);
    this.state.value = 'starting';
    this.send('launch', this.bundle);
  }

  /** The stage changes scenes without reloading. An app or a widget needs a fresh page. */
  swapTo(bundle: Bundle): void {
    const isSame = bundle.revision === this.bundle.revision;
    this.bundle = bundle;
    if (isSame) return;
    if (this.fault.peek()) this.reload();
    else if (bundle.manifest.type !== 'scene') this.#reloadInPlace();
    else if (this.state.peek() !== 'loading') this.launch();
  }

  reload(): void {
    this.#stopping = undefined;
    this.state.value = 'loading';
    this.fault.value = undefined;
    this.attempt.value += 1;
  }

  /** Loads the page again and leaves it idle, so that the next version starts sooner. */
  standBy(): void {
    this.#brokenRevision = this.bundle.revision;
    this.reload();
  }

  /** Gives the bundle a moment to save and tidy up. */
  async stop(): Promise<void> {
    if (this.fault.peek() || ['loading', 'stopped'].includes(this.state.peek())) return;
    await (this.#stopping ??= this.#endRun().finally(() => (this.#stopping = undefined)));
  }

  async #endRun(): Promise<void> {
    const attempt = this.attempt.peek();
    const stopped = this.reached.next((milestone) => milestone === 'stopped');
    this.send('stop', null);
    await within(STOP_LIMIT_MS, stopped);
    // An app must not be able to outstay an update by never answering.
    const isStillThere = this.isLive && attempt === this.attempt.peek();
    if (isStillThere && this.bundle.manifest.type === 'app') this.state.value = 'stopped';
  }

  #reloadInPlace(): void {
    // A page that is still loading is given the new version when it is ready.
    if (this.state.peek() === 'loading') return;
    this.state.value = 'loading';
    this.#page?.reload();
  }

  origin(): Point {
    return this.element?.getBoundingClientRect() ?? { x: 0, y: 0 };
  }
}
