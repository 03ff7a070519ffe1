/** What is worth telling an author about a bundle that installs all the same. */
export class Warnings {
  readonly #byKind = new Map<string, string>();

  add(sentence: string): void {
    this.#byKind.set(sentence, sentence);
  }

  /** One sentence a kind: the first of 300 backslashes says as much as all of them. */
  oddWouldRefuse(kind: string, reason: string): void {
    if (!this.#byKind.has(kind)) this.#byKind.set(kind, `ODD would refuse this: ${reason}`);
  }

  list(): string[] {
    return [...this.#byKind.values()];
  }
}
