import { signal } from '@preact/signals';
import type { LucideIcon } from 'lucide-preact';
import { Emitter } from '../../shared/emitter';
import type { Point } from '../../shared/geometry';
import type { Workspace } from '../../shared/workspace';

export interface Action {
  label: string;
  icon: LucideIcon;
  run: () => unknown;
}

/** What floats above the desktop for a moment. */
export class Overlays {
  readonly isPaletteOpen = signal(false);
  readonly ranCommand = new Emitter();
  readonly menu = signal<{ at: Point; actions: Action[] } | null>(null);
  /** How many windows back from the front Ctrl+Tab has gone. */
  readonly switcherSteps = signal<number | null>(null);
  readonly workspace = signal<Workspace | null>(null);

  showMenu(event: MouseEvent, actions: Action[]): void {
    event.preventDefault();
    const { left, bottom } = (event.currentTarget as Element).getBoundingClientRect();
    const at =
      event.type === 'click' ? { x: left, y: bottom } : { x: event.clientX, y: event.clientY };
    this.menu.value = { at, actions };
  }
}
