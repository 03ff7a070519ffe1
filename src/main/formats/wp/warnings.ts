import { CodedError } from '../../../shared/errors';
import { importedOf } from '../../../shared/imported';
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

export function assertOddAccepts({ manifest, warnings }: Candidate): void {
  if (importedOf(manifest)) {
    const cure = '"oddshell pack" makes one of a picture or a small video.';
    throw new CodedError('odd_would_refuse', `${ODD_WOULD_REFUSE} it is no .wp. ${cure}`);
  }
  const refusals = warnings.filter((sentence) => sentence.startsWith(ODD_WOULD_REFUSE));
  if (refusals.length > 0) throw new CodedError('odd_would_refuse', refusals.join(' '));
}
