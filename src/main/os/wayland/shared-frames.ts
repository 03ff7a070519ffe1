import { randomUUID } from 'node:crypto';
import { ftruncateSync, openSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Extensions } from 'x11';
import { Emitter } from '../../../shared/emitter';
import type { Rect, Size } from '../../../shared/geometry';
import { enclosing } from '../covers';
import type { WaylandClient } from './client';
import { ask, type Connection } from '../x11/connection';
import type { UnseenWindow } from '../x11/unseen-window';

const MEMORY = { createPool: 0 };
const POOL = { createBuffer: 0, destroy: 1 };
const BUFFER = { destroy: 0 };
const OPAQUE_FORMAT = 1;
const BYTES_A_PIXEL = 4;
const X_IMAGE = { allPlanes: 0xffffffff, wholePixels: 2 };
/** The compositor may hold one while the other is filled. */
const FRAME_COUNT = 2;

export interface MemoryConnections {
  wayland: WaylandClient;
  x: Connection;
  memory: number;
  xMemory: Extensions['shm'];
}

interface Frame {
  buffer: number;
  offset: number;
  isFree: boolean;
  outdated?: Rect;
}

/** Memory that the X server writes a window into and the compositor reads. No pixel passes through us. */
export class SharedFrames {
  readonly released = new Emitter();
  readonly #frames: Frame[];
  readonly #segment: number;

  constructor(
    private readonly connections: MemoryConnections,
    private readonly window: UnseenWindow,
    private readonly size: Size,
  ) {
    const { wayland, x, memory, xMemory } = connections;
    const stride = size.width * BYTES_A_PIXEL;
    const frameBytes = stride * size.height;
    const fd = namelessFile(FRAME_COUNT * frameBytes);
    this.#segment = x.client.AllocID();
    xMemory.AttachFd(this.#segment, fd, false);
    const pool = wayland.createWithFile(memory, MEMORY.createPool, fd, [FRAME_COUNT * frameBytes]);
    this.#frames = Array.from({ length: FRAME_COUNT }, (_, index) => {
      const offset = index * frameBytes;
      const shape = [offset, size.width, size.height, stride, OPAQUE_FORMAT];
      const buffer = wayland.create(pool, POOL.createBuffer, shape, () => {
        frame.isFree = true;
        this.released.emit();
      });
      const frame: Frame = { buffer, offset, isFree: true };
      return frame;
    });
    wayland.send(pool, POOL.destroy);
  }

  get hasFree(): boolean {
    return this.#frames.some(({ isFree }) => isFree);
  }

  outdate(area: Rect): void {
    for (const frame of this.#frames) frame.outdated = enclosing(area, frame.outdated);
  }

  /** Copies the rows that a free frame lacks, and gives its buffer. Nothing if they cannot be read. */
  async fill(): Promise<number | undefined> {
    const frame = this.#frames.find(({ isFree }) => isFree);
    if (!frame?.outdated) return undefined;
    const { outdated } = frame;
    const { width, height } = this.size;
    const top = Math.min(Math.max(outdated.y, 0), height - 1);
    const rows = Math.max(1, Math.min(outdated.y + outdated.height, height) - top);
    const offset = frame.offset + top * width * BYTES_A_PIXEL;
    const image = [0, top, width, rows, X_IMAGE.allPlanes, X_IMAGE.wholePixels] as const;
    frame.outdated = undefined;
    try {
      await this.window.withPixmap((pixmap) =>
        ask((reply) =>
          this.connections.xMemory.GetImage(pixmap, ...image, this.#segment, offset, reply),
        ),
      );
    } catch {
      this.outdate(outdated);
      return undefined;
    }
    frame.isFree = false;
    return frame.buffer;
  }

  destroy(): void {
    this.connections.xMemory.Detach(this.#segment);
    for (const { buffer } of this.#frames) this.connections.wayland.send(buffer, BUFFER.destroy);
  }
}

/** A Wayland session's runtime folder is in memory. */
function namelessFile(bytes: number): number {
  const file = path.join(process.env.XDG_RUNTIME_DIR ?? '/dev/shm', `oddshell-${randomUUID()}`);
  const fd = openSync(file, 'wx+', 0o600);
  rmSync(file);
  ftruncateSync(fd, bytes);
  return fd;
}
