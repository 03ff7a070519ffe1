import { signal } from '@preact/signals';
import type { Bundle } from '../../../shared/bundle';
import { messageOf } from '../../../shared/errors';
import type { Bridge, Installable, Offer } from '../../../shared/ipc';
import type { Model } from '../model';

/** Spares the main process a huge file. What passes this is held to the real limits there. */
const LARGEST_DROP_BYTES = 200_000_000;

export type Entry = Pick<Offer, 'id' | 'fileName'> &
  (
    | ({ status: 'waiting' | 'installing' | 'installed' } & Installable)
    | { status: 'failed'; reason: string }
  );

/** The files on the install sheet, and what has become of each. */
export class InstallQueue {
  readonly entries = signal<Entry[]>([]);
  /** Some of them came by way of a bundle's frame. */
  isRelayed = false;

  constructor(
    private readonly bridge: Bridge,
    private readonly model: Model,
  ) {
    bridge.on('offer', ({ check, ...file }) =>
      this.#put(
        check.ok
          ? { ...file, ...check.value, status: 'waiting' }
          : { ...file, status: 'failed', reason: check.message },
      ),
    );
  }

  async offer(files: File[], { isRelayed = false } = {}): Promise<void> {
    this.isRelayed ||= isRelayed;
    for (const file of files) {
      const path = this.bridge.pathOf(file);
      if (path) {
        await this.bridge.offerPath(path);
        continue;
      }
      const bytes =
        file.size > LARGEST_DROP_BYTES ? null : await file.arrayBuffer().catch(() => null);
      if (bytes) await this.bridge.offerFile(file.name, new Uint8Array(bytes));
      else {
        const reason =
          'It cannot be read from where it is. Save it first, and drop the saved file.';
        this.#put({ id: crypto.randomUUID(), fileName: file.name, status: 'failed', reason });
      }
    }
  }

  /** Installs what is on show now. A file that arrives meanwhile waits for its own yes. */
  async installAll(): Promise<Bundle[]> {
    const agreed = this.entries.value.flatMap((entry) =>
      entry.status === 'waiting'
        ? [{ entry, replacing: this.model.find(entry.manifest.slug)?.revision ?? null }]
        : [],
    );
    const installed: Bundle[] = [];
    for (const { entry, replacing } of agreed) {
      if (!this.entries.value.includes(entry)) break;
      this.#put({ ...entry, status: 'installing' });
      try {
        installed.push(await this.bridge.acceptOffer(entry.id, replacing));
        this.#put({ ...entry, status: 'installed' });
      } catch (error) {
        // Cancel ends a conversion, which must not bring the sheet back.
        if (!this.entries.value.some(({ id }) => id === entry.id)) break;
        this.#put({ ...entry, status: 'failed', reason: messageOf(error) });
      }
    }
    return installed;
  }

  dismiss(): void {
    for (const { id } of this.entries.value) void this.bridge.declineOffer(id);
    this.entries.value = [];
    this.isRelayed = false;
  }

  #put(entry: Entry): void {
    const entries = this.entries.value;
    const index = entries.findIndex(({ id }) => id === entry.id);
    this.entries.value = index < 0 ? [...entries, entry] : entries.with(index, entry);
  }
}
