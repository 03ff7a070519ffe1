import { computed } from '@preact/signals';
import type { BundleOf } from '../../../shared/bundle';
import { clamp } from '../../../shared/math';
import { newWidget, type PlacedWidget } from '../../../shared/preferences';
import type { Frames } from '../frames/frames';
import type { Model } from '../model';

export interface ShownWidget extends PlacedWidget {
  bundle: BundleOf<'widget'>;
}

/** Which widgets are on the desktop, and where. The rail shows them in this order. */
export class WidgetLayout {
  readonly shown = computed(() =>
    this.#saved().flatMap((placed): ShownWidget[] => {
      const bundle = this.model.usable(placed.slug, 'widget');
      if (!bundle) return [];
      // An update may have changed the limits.
      const { minWidth, maxWidth, minHeight, maxHeight } = bundle.manifest;
      const width = clamp(placed.width, minWidth, maxWidth);
      return [{ ...placed, bundle, width, height: clamp(placed.height, minHeight, maxHeight) }];
    }),
  );

  constructor(
    private readonly model: Model,
    private readonly frames: Frames,
  ) {}

  has(slug: string): boolean {
    return this.#saved().some((placed) => placed.slug === slug);
  }

  add(slug: string): void {
    const bundle = this.model.usable(slug, 'widget');
    if (!bundle || this.has(slug)) return;
    this.model.save({ widgets: [...this.#saved(), newWidget(bundle.manifest)] });
  }

  async remove(slug: string): Promise<void> {
    await this.frames.stop(slug);
    this.model.save({ widgets: this.#saved().filter((placed) => placed.slug !== slug) });
  }

  dockAll(): void {
    this.model.save({ widgets: this.#saved().map((placed) => ({ ...placed, position: null })) });
  }

  place(slug: string, change: Partial<PlacedWidget>): void {
    const changed = (placed: PlacedWidget): PlacedWidget =>
      placed.slug === slug ? { ...placed, ...change } : placed;
    this.model.save({ widgets: this.#saved().map(changed) });
  }

  /** Puts it on the rail, above another widget or else at the bottom. */
  dock(slug: string, above?: string): void {
    const moving = this.#saved().find((placed) => placed.slug === slug);
    if (!moving) return;
    const others = this.#saved().filter((placed) => placed !== moving);
    const index = others.findIndex((placed) => placed.slug === above);
    const at = index < 0 ? others.length : index;
    this.model.save({ widgets: others.toSpliced(at, 0, { ...moving, position: null }) });
  }

  #saved(): PlacedWidget[] {
    return this.model.preferences.widgets.value;
  }
}
