import { CodedError, messageOf } from '../../shared/errors';
import { reportUnexpected } from '../../shared/unexpected';
import type { Library } from '../library/library';

/** Has what bundles kept in the browser deleted, once the library has said that it is to go. */
export class BrowserForgetting {
  readonly #turns = new Map<string, Promise<void>>();

  constructor(
    private readonly library: Library,
    private readonly eraser: { erase(host: string): Promise<void> },
  ) {}

  /** Tries every bundle that is waiting. One that fails waits for the next time, and stops no other. */
  async catchUp(): Promise<void> {
    for (const host of this.library.hostsToForget())
      await this.finish(host).catch(reportUnexpected);
  }

  /** Resolves once nothing of this bundle's is waiting to be deleted. With nothing waiting, it costs one query. */
  finish(host: string): Promise<void> {
    const next = (): Promise<void> => this.#forget(host);
    const turn = (this.#turns.get(host) ?? Promise.resolve()).then(next, next);
    this.#turns.set(host, turn);
    return turn;
  }

  async #forget(host: string): Promise<void> {
    if (!this.library.hostsToForget().includes(host)) return;
    await this.eraser.erase(host).catch((error: unknown) => {
      throw new CodedError(
        'write_failed',
        `What ${host} saved in the browser could not be deleted (${messageOf(error)}). Restart Oddshell, which tries again.`,
      );
    });
    this.library.noteForgotten(host);
  }
}
