import type { MountWidget } from '../../shared/widget-contract';

/** A script may register after a tick or two, from a callback of its own. */
const LOOKS = 40;
const BETWEEN_LOOKS_MS = 50;

/** Both ways in which a widget's script hands over its mount function. */
export class WidgetRegistry {
  #registered?: MountWidget;

  constructor() {
    window.desktopModeWidgets = {};
  }

  /** ODD 1.0's way. The id can be anything, as this page runs only one widget. */
  registerWidget = (definition: { mount: MountWidget }): void => {
    this.#registered ??= (container, context) => definition.mount(container, context);
  };

  async find(id: string): Promise<MountWidget | undefined> {
    for (let looks = 0; looks < LOOKS; looks += 1) {
      const mount = window.desktopModeWidgets?.[id] ?? this.#registered;
      if (typeof mount === 'function') return mount;
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MS));
    }
    return undefined;
  }
}
