// Reads parts of a video. A zipped one cannot seek: each new read would inflate it from byte 0.
import { Queue } from '../../../shared/queue';
import { MIB } from '../wp/limits';
import { readRange, type SourceFile } from './source-files';

/** A demuxer goes back to the first frames, and a little behind what it last read. */
const KEPT_BYTES = 8 * MIB;

export interface Ranges {
  sizeBytes: number;
  read: (start: number, end: number) => Promise<Buffer>;
  close?: () => Promise<void>;
}

export function rangesOf(file: SourceFile): Ranges {
  if (!file.canSeek) return new ForwardRanges(file);
  return { sizeBytes: file.sizeBytes, read: (start, end) => readRange(file, start, end) };
}

interface Chunk {
  start: number;
  bytes: Buffer;
}

/** Keeps one stream open, with the chunks at the file's start and those that it has just passed. */
class ForwardRanges implements Ranges {
  readonly sizeBytes: number;
  #stream?: AsyncIterator<Buffer>;
  #position = 0;
  #kept: Chunk[] = [];
  readonly #reads = new Queue();

  constructor(private readonly file: SourceFile) {
    this.sizeBytes = file.sizeBytes;
  }

  read(start: number, end: number): Promise<Buffer> {
    return this.#reads.run(() => this.#read(start, Math.min(end, this.sizeBytes)));
  }

  async close(): Promise<void> {
    await this.#reads.settled();
    await this.#rewind();
  }

  async #read(start: number, end: number): Promise<Buffer> {
    const parts: Buffer[] = [];
    for (let at = start; at < end;) {
      const chunk = await this.#chunkAt(at);
      if (!chunk) break;
      const part = chunk.bytes.subarray(at - chunk.start, end - chunk.start);
      parts.push(part);
      at += part.length;
    }
    return Buffer.concat(parts);
  }

  async #chunkAt(at: number): Promise<Chunk | undefined> {
    const kept = this.#kept.find(({ start, bytes }) => at >= start && at < start + bytes.length);
    if (kept) return kept;
    if (at < this.#position) await this.#rewind();
    this.#stream ??= this.file.read()[Symbol.asyncIterator]();
    while (this.#position <= at) {
      const next = await this.#stream.next();
      if (next.done) return undefined;
      const { length } = next.value;
      if (this.#position < KEPT_BYTES || this.#position + length > at - KEPT_BYTES)
        this.#kept.push({ start: this.#position, bytes: next.value });
      this.#position += length;
    }
    const last = this.#kept.at(-1);
    this.#kept = this.#kept.filter(({ start }) => start < KEPT_BYTES || start > at - KEPT_BYTES);
    return last;
  }

  async #rewind(): Promise<void> {
    await this.#stream?.return?.();
    [this.#stream, this.#position, this.#kept] = [undefined, 0, []];
  }
}
