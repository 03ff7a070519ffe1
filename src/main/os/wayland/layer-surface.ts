import { Emitter, type Unsubscribe } from '../../../shared/emitter';
import type { Rect, Size } from '../../../shared/geometry';
import { reportUnexpected } from '../../../shared/unexpected';
import { enclosing } from '../covers';
import { numberAt } from './wire';
import { SharedFrames, type MemoryConnections } from './shared-frames';
import type { UnseenWindow } from '../x11/unseen-window';

const COMPOSITOR = { createSurface: 0, createRegion: 1 };
const REGION = { destroy: 0 };
const SURFACE = { destroy: 0, attach: 1, frame: 3, setInputRegion: 5, commit: 6, damageBuffer: 9 };
const SHELL = { getLayerSurface: 0 };
const LAYER = { setAnchor: 1, ackConfigure: 6, destroy: 7, onConfigure: 0 };
const LAYERS = { background: 0, bottom: 1 };
export type LayerName = keyof typeof LAYERS;
const ALL_EDGES = 15;
/** A compositor asks for no frames of a surface that cannot be seen. */
const HIDDEN_AFTER_MS = 1000;

export interface Connections extends MemoryConnections {
  compositor: number;
  shell: number;
}

/** Shows an unseen window on one output, in all the room that bars leave, and takes no input. */
export class LayerSurface {
  readonly hiddenChanged = new Emitter();
  isHidden = false;
  isClosed = false;
  readonly #surface: number;
  readonly #layer: number;
  readonly #stopFollowing: Unsubscribe;
  #size?: Size;
  #frames?: SharedFrames;
  /** What the window has drawn since the last frame was sent. */
  #changed?: Rect;
  #isBusy = false;
  #hiding?: NodeJS.Timeout;

  constructor(
    private readonly connections: Connections,
    readonly output: number,
    private readonly window: UnseenWindow,
    layer: LayerName,
  ) {
    const { wayland, compositor, shell } = connections;
    this.#surface = wayland.create(compositor, COMPOSITOR.createSurface);
    const nowhere = wayland.create(compositor, COMPOSITOR.createRegion);
    wayland.send(this.#surface, SURFACE.setInputRegion, nowhere);
    wayland.send(nowhere, REGION.destroy);
    const role = [this.#surface, output, LAYERS[layer], 'wallpaper'];
    this.#layer = wayland.create(shell, SHELL.getLayerSurface, role, (opcode, body) => {
      if (opcode === LAYER.onConfigure) this.#configure(body);
      else this.destroy();
    });
    wayland.send(this.#layer, LAYER.setAnchor, ALL_EDGES);
    wayland.send(this.#surface, SURFACE.commit);
    this.#stopFollowing = window.drawn.on((area) => this.#show(area));
  }

  fitWindow(): void {
    if (this.#size) this.window.resize(this.#size);
  }

  destroy(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.#stopFollowing();
    clearTimeout(this.#hiding);
    this.connections.wayland.send(this.#layer, LAYER.destroy);
    this.connections.wayland.send(this.#surface, SURFACE.destroy);
    this.#frames?.destroy();
    this.#setHidden(true);
  }

  #configure(body: Buffer): void {
    if (this.isClosed) return;
    this.connections.wayland.send(this.#layer, LAYER.ackConfigure, numberAt(body, 0));
    const size = { width: numberAt(body, 1), height: numberAt(body, 2) };
    if (size.width === this.#size?.width && size.height === this.#size.height) return;
    this.#size = size;
    this.fitWindow();
    this.#frames?.destroy();
    this.#frames = new SharedFrames(this.connections, this.window, size);
    this.#frames.released.on(() => this.#show());
    this.#show({ x: 0, y: 0, ...size });
  }

  #show(area?: Rect): void {
    if (area) {
      this.#changed = enclosing(area, this.#changed);
      this.#frames?.outdate(area);
    }
    if (this.#isBusy || this.isClosed || !this.#changed || !this.#frames?.hasFree) return;
    this.#send(this.#frames, this.#changed).catch(reportUnexpected);
  }

  async #send(frames: SharedFrames, changed: Rect): Promise<void> {
    this.#isBusy = true;
    this.#changed = undefined;
    this.#hiding ??= setTimeout(() => this.#setHidden(true), HIDDEN_AFTER_MS);
    const buffer = await frames.fill();
    if (buffer === undefined || frames !== this.#frames || this.isClosed) {
      // The window is changing size or has gone. Its next drawing brings us back here.
      this.#isBusy = false;
      this.#changed = enclosing(changed, this.#changed);
      if (frames !== this.#frames) this.#show();
      return;
    }
    const { wayland } = this.connections;
    wayland.create(this.#surface, SURFACE.frame, [], () => {
      if (this.isClosed) return;
      clearTimeout(this.#hiding);
      this.#hiding = undefined;
      this.#isBusy = false;
      this.#setHidden(false);
      this.#show();
    });
    wayland.send(this.#surface, SURFACE.attach, buffer, 0, 0);
    wayland.send(
      this.#surface,
      SURFACE.damageBuffer,
      changed.x,
      changed.y,
      changed.width,
      changed.height,
    );
    wayland.send(this.#surface, SURFACE.commit);
  }

  #setHidden(isHidden: boolean): void {
    if (this.isHidden === isHidden) return;
    this.isHidden = isHidden;
    this.hiddenChanged.emit();
  }
}
