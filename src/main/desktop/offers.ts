import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { Bundle } from '../../shared/bundle';
import { attempt, CodedError } from '../../shared/errors';
import type { Installable } from '../../shared/ipc';
import type { Candidate } from '../bundles/inspect';
import type { LiveLibrary } from '../bundles/live-library';
import { partsOfBytes, partsOfFile } from '../bundles/wpbundle';
import type { ShellLink } from './shell-link';

/** Files that wait for the user's answer. What is installed is what was checked and shown. */
export class Offers {
  readonly #waiting = new Map<string, Candidate>();

  constructor(
    private readonly library: LiveLibrary,
    private readonly shell: ShellLink,
  ) {}

  async offerPaths(files: string[]): Promise<void> {
    for (const file of files) {
      for (const { name, inspect } of await partsOfFile(file))
        await this.#offer(path.basename(name), inspect);
    }
  }

  async offerBytes(fileName: string, bytes: Uint8Array): Promise<void> {
    for (const { name, inspect } of await partsOfBytes(fileName, Buffer.from(bytes)))
      await this.#offer(name, inspect);
  }

  accept(id: string, replacing: string | null): Bundle {
    const candidate = this.#waiting.get(id);
    if (!candidate) throw new CodedError('cancelled', 'Open the file again to install it.');
    const replace = this.library.onDisk.find(candidate.manifest.slug)?.revision === replacing;
    const bundle = this.library.onDisk.install(candidate, { replace });
    this.decline(id);
    this.library.refresh();
    return bundle;
  }

  decline(id: string): void {
    this.#waiting.delete(id);
  }

  async #offer(fileName: string, inspect: () => Promise<Candidate>): Promise<void> {
    const id = randomUUID();
    const check = await attempt(async (): Promise<Installable> => {
      const candidate = await inspect();
      const { manifest, warnings, files } = candidate;
      this.library.onDisk.checkSlug(manifest, { replace: true });
      this.#waiting.set(id, candidate);
      return { manifest, warnings, sizeBytes: files.sizeBytes };
    });
    this.shell.send('offer', { id, fileName, check });
  }
}
