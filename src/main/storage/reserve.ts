// SQLite needs room for a journal even to delete, so on a full disk nothing could be removed. A file
// in the data folder holds that room until then.
import { randomBytes } from 'node:crypto';
import { appendFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';

/** For the stores that forget a bundle's access and data. */
const BYTES_FOR_STORES = 1024 * 1024;

export class Reserve {
  readonly #file: string;

  /** A removal may change every page of `index`, so the journal may be as large as that file. */
  constructor(
    home: string,
    private readonly index: string,
  ) {
    this.#file = path.join(home, 'reserved-space');
  }

  /** Takes as much as there is room for. */
  async fill(): Promise<void> {
    const missing = BYTES_FOR_STORES + (await sizeOf(this.index)) - (await sizeOf(this.#file));
    // Random bytes, since a file system that compresses would give zeros no room.
    if (missing > 0) await appendFile(this.#file, randomBytes(missing)).catch(() => undefined);
  }

  /** Only before a change that deletes. Any other would use the room up for good. */
  async release(): Promise<void> {
    await rm(this.#file).catch(() => undefined);
  }
}

async function sizeOf(file: string): Promise<number> {
  return (await stat(file).catch(() => undefined))?.size ?? 0;
}
