import { Emitter } from '../../shared/emitter';
import type { StagePage } from './stage-page';

/** Chromium loads a page of the same site into the same process, so a loop in the old one stalls it. */
const LEAVE_LIMIT_MS = 5000;

/** Replaces the document in a stage's page, whatever that does to stay, and knows what has run in it. */
export class Documents {
  /** The last of the addresses that `load` was given has loaded. */
  readonly loaded = new Emitter();
  /** The page has replaced its document by itself, as it does when it loses its GPU. */
  readonly reloaded = new Emitter();
  /** Not for the process of a scene that was being replaced anyway. */
  readonly crashed = new Emitter();
  /** The addresses that have yet to load, of which the first is on its way. */
  #route: string[] = [];
  #isReplacing = false;
  #awaitsReady = false;
  #hasRunBundle = false;
  readonly #launched = new Set<string>();
  #timer?: NodeJS.Timeout;

  constructor(private readonly page: StagePage) {
    page.committed.on((url) => this.#committed(url));
    page.loaded.on(() => this.#loaded());
    page.crashed.on(() => this.#crashed());
  }

  /** While this holds, any message is from the document that is leaving. */
  get isReplacing(): boolean {
    return this.#isReplacing;
  }

  /** Whether a bundle's code may be running, in a document that is to stay. */
  get holdsBundle(): boolean {
    return this.#hasRunBundle && !this.#isReplacing;
  }

  heldOtherThan(revision: string): boolean {
    return [...this.#launched].some((other) => other !== revision);
  }

  /** Visits each address in turn, and stays at the last. */
  load(...route: string[]): void {
    const [first] = route;
    if (first === undefined) return this.loaded.emit();
    this.#route = route;
    this.#isReplacing = true;
    clearTimeout(this.#timer);
    if (this.#hasRunBundle) this.#timer = setTimeout(() => this.page.kill(), LEAVE_LIMIT_MS);
    this.page.load(first);
  }

  /** True once for each document, since any later `ready` is forged. */
  takeReady(): boolean {
    const isFirst = this.#awaitsReady;
    this.#awaitsReady = false;
    return isFirst;
  }

  noteLaunch(revision: string): void {
    // A scene that is sent to a document on its way out never runs there.
    if (this.#isReplacing) return;
    this.#launched.add(revision);
    this.#hasRunBundle = true;
  }

  /** Forgets the document, and any that was on its way. */
  stop(): void {
    this.#route = [];
    this.#beginAfresh();
  }

  #committed(url: string): void {
    // A load that a later one has overtaken may still arrive first.
    if (this.#isReplacing && url !== this.#route[0]) return;
    const isOurs = this.#isReplacing;
    this.#beginAfresh();
    this.#awaitsReady = true;
    if (isOurs) return;
    // A scene can reload into a page of its own, by changing its address first.
    this.#hasRunBundle = true;
    this.#route = [];
    this.reloaded.emit();
  }

  #loaded(): void {
    if (!this.#isReplacing && this.#route.length > 0) this.load(...this.#route.splice(0).slice(1));
  }

  #crashed(): void {
    const [route, wasLeaving] = [this.#route, this.#isReplacing && this.#hasRunBundle];
    this.stop();
    if (!wasLeaving) return this.crashed.emit();
    this.#isReplacing = true;
    // Electron cannot navigate inside a crash's event.
    this.#timer = setTimeout(() => this.load(...route));
  }

  #beginAfresh(): void {
    clearTimeout(this.#timer);
    this.#isReplacing = this.#hasRunBundle = false;
    this.#launched.clear();
  }
}
