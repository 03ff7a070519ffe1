import { computed, effect, signal } from '@preact/signals';
import { Emitter } from '../../../shared/emitter';
import type { Rect } from '../../../shared/geometry';
import type { Departure } from '../../../shared/leaving';
import type { OpenWindow } from '../../../shared/preferences';
import type { Frames } from '../frames/frames';
import type { Model } from '../model';
import { viewport } from '../viewport';
import { filled, firstPlace, fitInside, keepInReach, workArea, type Fill } from './geometry';
import { kindOf, TITLE_BAR_PX, type WindowKind } from './window-kinds';

export interface ShownWindow extends OpenWindow, WindowKind {
  /** Where it is on this screen. */
  rect: Rect;
  isClosing: boolean;
}

export interface WindowActivity {
  kind: 'opened' | 'closed' | 'focused' | 'minimized' | 'bounds-changed';
  id: string;
  rect: Rect;
}

/** Which windows are open, where, and in what order. It all lives in the preferences. */
export class WindowManager {
  readonly activity = new Emitter<WindowActivity>();
  readonly area = computed(() => workArea(viewport.value));
  readonly #closing = signal<string[]>([]);
  readonly #grownTo = new Map<string, number>();

  /** From back to front. */
  readonly shown = computed(() =>
    this.model.preferences.windows.value.flatMap((open): ShownWindow[] => {
      const kind = this.#kindOf(open.id);
      const area = this.area.value;
      const rect = open.fill ? filled(open.fill, area) : keepInReach(open.bounds, area);
      const isClosing = this.#closing.value.includes(open.id);
      return kind ? [{ ...open, ...kind, rect, isClosing }] : [];
    }),
  );

  readonly focusedId = computed(
    () => this.shown.value.findLast(({ minimized, isClosing }) => !minimized && !isClosing)?.id,
  );

  /** In an order that raising a window does not change. */
  readonly openIds = computed(() => this.shown.value.map(({ id }) => id).sort());

  constructor(
    private readonly model: Model,
    private readonly frames: Frames,
  ) {}

  /**
   * So that an app which is enabled or installed again does not open by itself. Only the desktop's
   * page can tell, as a disabled app keeps its window while the user stays in it.
   */
  forgetLostWindows(): void {
    effect(() => {
      const saved = this.#saved();
      const windows = saved.filter(({ id }) => this.#kindOf(id));
      if (windows.length < saved.length) this.#save(windows);
    });
  }

  isOpen(id: string): boolean {
    return this.#find(id) !== undefined;
  }

  open(id: string): void {
    if (this.#closing.value.includes(id)) return void this.#closed(id).then(() => this.open(id));
    if (this.isOpen(id)) return this.focus(id);
    const kind = this.#kindOf(id);
    if (!kind) return;
    const { width, height, resizable } = kind;
    const area = this.area.value;
    const last = this.model.preferences.lastBounds.value[id];
    const bounds = last
      ? fitInside(resizable ? last : { ...last, width, height }, area)
      : firstPlace({ width, height }, area, this.shown.value.length);
    this.#save([...this.#saved(), { id, bounds, fill: null, minimized: false }]);
    this.#tell('opened', id);
  }

  async close(id: string, departure: Departure = 'close'): Promise<void> {
    const slug = this.#find(id)?.app?.manifest.slug;
    if (slug !== undefined && !(await this.frames.mayGo(slug, departure))) return;
    const window = this.#find(id);
    if (!window || window.isClosing) return;
    this.#tell('closed', id);
    this.#closing.value = [...this.#closing.value, id];
    await this.frames.stop(slug ?? '');
    this.model.save({
      windows: this.#saved().filter((other) => other.id !== id),
      lastBounds: { ...this.model.preferences.lastBounds.value, [id]: window.bounds },
    });
    this.#closing.value = this.#closing.value.filter((other) => other !== id);
  }

  focus(id: string): void {
    const window = this.#saved().find((open) => open.id === id);
    if (!window || id === this.focusedId.value) return;
    this.#save([
      ...this.#saved().filter((open) => open !== window),
      { ...window, minimized: false },
    ]);
    this.#tell('focused', id);
  }

  minimize(id: string): void {
    this.#change(id, { minimized: true });
    this.#tell('minimized', id);
  }

  setFill(id: string, fill: Fill): void {
    if (this.#find(id)?.resizable) this.#change(id, { fill });
  }

  setBounds(id: string, bounds: Rect): void {
    this.#change(id, { bounds: keepInReach(bounds, this.area.value), fill: null });
  }

  /** Grows a window to hold its content, until the user gives it a height of their own. */
  makeRoom(id: string, contentHeight: number): void {
    const window = this.#find(id);
    if (!window || window.fill) return;
    const { bounds } = window;
    const wanted = fitInside({ ...bounds, height: contentHeight + TITLE_BAR_PX }, this.area.value);
    const isOurs = bounds.height === (this.#grownTo.get(id) ?? window.height);
    if (!isOurs || wanted.height <= bounds.height) return;
    this.#grownTo.set(id, wanted.height);
    this.setBounds(id, wanted);
  }

  #change(id: string, change: Partial<OpenWindow>): void {
    this.#save(this.#saved().map((open) => (open.id === id ? { ...open, ...change } : open)));
    this.#tell('bounds-changed', id);
  }

  #closed(id: string): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.#closing.subscribe((ids) => {
        if (ids.includes(id)) return;
        stop();
        // After the old window has left the page.
        setTimeout(resolve);
      });
    });
  }

  #tell(kind: WindowActivity['kind'], id: string): void {
    const rect = this.#find(id)?.rect;
    if (rect) this.activity.emit({ kind, id, rect });
  }

  #kindOf(id: string): WindowKind | undefined {
    return kindOf(id, { model: this.model, frames: this.frames });
  }

  #find(id: string): ShownWindow | undefined {
    return this.shown.value.find((window) => window.id === id);
  }

  #saved(): OpenWindow[] {
    return this.model.preferences.windows.value;
  }

  #save(windows: OpenWindow[]): void {
    this.model.save({ windows });
  }
}
