import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Bundle } from '../../shared/bundle';
import type { CanPlay } from '../../shared/conversion';
import { Emitter } from '../../shared/emitter';
import { attempt, CodedError } from '../../shared/errors';
import type { Installable, ShellEvents } from '../../shared/ipc';
import { isWebAddress } from '../../shared/urls';
import { heldInMemory, sizeOf, type Candidate, type Part } from '../formats/candidate';
import { formatNamed } from '../formats/table';
import { diskPath } from '../formats/wp/entry-names';
import type { Library } from '../library/library';
import { pictureOf } from '../serve/inline-pictures';
import { inScratchFolder } from '../system/scratch-folder';
import type { ShellWindows } from './shell-windows';

/** Room for four of the largest bundles, or for a whole catalog of usual ones. */
const MOST_WAITING_BYTES = 210_000_000;

/** An import replaces only an earlier version of itself, which the library finds unasked. */
const isKnownBySlug = ({ origin }: Candidate): boolean => !origin;

/** Files that wait for the user's answer. What is installed is what was checked and shown. */
export class Offers {
  readonly #waiting = new Map<string, Candidate>();
  /** Declining one of these stops the conversion of its video. */
  readonly #installing = new Map<string, AbortController>();
  readonly converting = new Emitter<ShellEvents['converting']>();

  constructor(
    private readonly library: Library,
    private readonly windows: Pick<ShellWindows, 'showAndSend'>,
    private readonly canPlay: CanPlay,
  ) {}

  async offerPaths(files: string[], { areTemporary = false } = {}): Promise<void> {
    for (const file of files) {
      const reader = await formatNamed(file)?.reader();
      if (reader && 'workspaceOf' in reader) {
        const check = await attempt(() => reader.workspaceOf(file));
        if (check.ok) this.windows.showAndSend('workspace', check.value, 'window');
        else
          this.windows.showAndSend('offer', {
            id: randomUUID(),
            fileName: path.basename(file),
            check,
          });
      } else {
        const { findInstallable } = await import('../formats/find-parts');
        for (const { name, inspect } of await findInstallable(file)) {
          await this.offer({
            name: isWebAddress(name) ? name : path.basename(name),
            inspect: areTemporary ? () => inspect().then(heldInMemory) : inspect,
          });
        }
      }
    }
  }

  offerBytes(fileName: string, bytes: Uint8Array): Promise<void> {
    return inScratchFolder(async (folder) => {
      const file = path.join(folder, diskPath(path.basename(fileName)));
      await writeFile(file, bytes);
      await this.offerPaths([file], { areTemporary: true });
    });
  }

  async offer({ name, inspect }: Part): Promise<void> {
    const id = randomUUID();
    const check = await attempt(async (): Promise<Installable> => {
      const candidate = await this.#plan(await inspect());
      const { manifest, notes } = await this.library.previewInstall(candidate, {
        replace: isKnownBySlug(candidate),
        reserved: [...this.#waiting.values()].map((waiting) => waiting.manifest.slug),
      });
      this.#hold(id, { ...candidate, manifest });
      return {
        manifest,
        warnings: candidate.warnings,
        notes,
        picture: pictureOf(candidate),
        sizeBytes: sizeOf(candidate),
      };
    });
    this.windows.showAndSend('offer', { id, fileName: name, check });
  }

  async accept(id: string, replacing: string | null): Promise<Bundle> {
    const candidate = this.#waiting.get(id);
    if (!candidate) throw new CodedError('cancelled', 'Open the file again to install it.');
    const isAgreed = this.library.find(candidate.manifest.slug)?.revision === replacing;
    this.decline(id);
    const cancel = new AbortController();
    this.#installing.set(id, cancel);
    return this.library
      .install(candidate, {
        replace: isAgreed && isKnownBySlug(candidate),
        signal: cancel.signal,
        onProgress: (progress) => this.converting.emit({ id, ...progress }),
      })
      .finally(() => this.#installing.delete(id));
  }

  decline(id: string): void {
    this.#waiting.delete(id);
    this.#installing.get(id)?.abort();
  }

  /** For when the page that showed them has gone. */
  declineAll(): void {
    for (const id of [...this.#waiting.keys(), ...this.#installing.keys()]) this.decline(id);
  }

  async #plan(candidate: Candidate): Promise<Candidate> {
    if (!candidate.conversions?.length) return candidate;
    const { planConversions } = await import('../formats/imported/conversion-plan');
    return planConversions(candidate, this.canPlay);
  }

  #hold(id: string, candidate: Candidate): void {
    const held = [...this.#waiting.values(), candidate];
    if (held.reduce((sum, { files }) => sum + files.sizeBytes, 0) > MOST_WAITING_BYTES) {
      throw new CodedError(
        'too_large',
        'Too much is waiting to be installed. Install or cancel the others, and open this one again.',
      );
    }
    this.#waiting.set(id, candidate);
  }
}
