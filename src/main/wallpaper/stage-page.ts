import type { Emitter } from '../../shared/emitter';
import type { Vigilance } from '../guards/rounds';

/** What a stage needs of its window. Once that has closed, every method does nothing. */
export interface StagePage {
  /** Whatever the page has posted, unchecked. */
  readonly heard: Emitter<unknown>;
  /** The document at this address has replaced the last one. */
  readonly committed: Emitter<string>;
  /** Its scripts have run. */
  readonly loaded: Emitter;
  readonly hung: Emitter;
  readonly crashed: Emitter;
  readonly closed: Emitter;
  load(url: string): void;
  /** Keeps its present frame on the screen, through any loads, until `uncover`. */
  cover(): void;
  /** Fades from that frame to the page. It does nothing if there is none. */
  uncover(isInstant: boolean): void;
  post(message: object): void;
  /** Sets how closely the watchdog follows it. */
  watch(vigilance: Vigilance): void;
  /** Ends its renderer process, after which `crashed` follows. */
  kill(): void;
  close(): void;
}
