// What our widgets have in common. The build puts a copy into each.
import type { MountWidget } from '../../src/shared/widget-contract';

export function register(slug: string, mount: MountWidget): void {
  const widgets = (Reflect.get(window, 'desktopModeWidgets') ?? {}) as Record<string, MountWidget>;
  widgets[`odd/${slug}`] = mount;
  Reflect.set(window, 'desktopModeWidgets', widgets);
}

/** The element that a widget's own markup marks with `data-part`. */
export function part(container: HTMLElement, name: string): HTMLElement {
  const element = container.querySelector<HTMLElement>(`[data-part="${name}"]`);
  if (!element) throw new Error(`The markup has no part called ${name}.`);
  return element;
}
