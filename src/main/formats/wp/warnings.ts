import { CodedError } from '../../../shared/errors';
import type { Candidate } from '../candidate';

const ODD_WOULD_REFUSE = 'ODD would refuse this:';

/** What is worth telling an author about a bundle that installs all the same. */
export class Warnings {
  readonly #byKind = new Map<string, string>();

  add(sentence: string): void {
    this.#byKind.set(sentence, sentence);
  }

  /** One sentence a kind: the first of 300 backslashes says as much as all of them. */
  addOnce(kind: string, sentence: string): void {
    if (!this.#byKind.has(kind)) this.#byKind.set(kind, sentence);
  }

  oddWouldRefuse(kind: string, reason: string): void {
    this.addOnce(kind, `${ODD_WOULD_REFUSE} ${reason}`);
  }

  list(): string[] {
    return [...this.#byKind.values()];
  }
}

/** Only the readers of a .wp and its folder note a refusal, so anything else passes. */
export function assertOddAccepts({ warnings }: Candidate): void {
  const refusals = warnings.filter((sentence) => sentence.startsWith(ODD_WOULD_REFUSE));
  if (refusals.length > 0) throw new CodedError('odd_would_refuse', refusals.join(' '));
}
