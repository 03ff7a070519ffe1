// The shell's commands for what lives on the user's real desktop: widgets, and apps' launchers.
import * as v from 'valibot';
import { EDGES, type Edge, type Point } from './geometry';

/** The title bar of a widget's card. */
export const WIDGET_HEADER_PX = 32;
/** In the address of a widget's own window, where the system cannot show anything through it. */
export const OPAQUE_PARAMETER = 'opaque';

const WIDGET_HOMES = ['desktop', 'rail', 'nowhere'] as const;
export type WidgetHome = (typeof WIDGET_HOMES)[number];

/** Whether Oddshell is in the system's menu. An installer's entry is not ours to add or remove. */
export type OwnEntry = 'installed' | 'added' | 'absent';

export interface OutsideCommands {
  /** Lets the widget save, wherever it is running, before it moves. */
  moveWidget(slug: string, to: WidgetHome): void;
  /** Moves it to the desktop, with the point `grab` of its card under the pointer. */
  dropWidget(slug: string, grab: Point): void;
  /** `grab` is where its window was pressed. With no edge, the whole window follows the pointer. */
  dragWidget(slug: string, edge: Edge | null, grab: Point, isDone: boolean): void;
  nudgeWidget(slug: string, edge: Edge | null, offset: Point): void;
  /** Window managers give such a window the keyboard only if it asks. */
  focusWidget(slug: string): void;
  showWidgetMenu(slug: string): void;
  hasLauncher(slug: string): boolean;
  setLauncher(slug: string, isWanted: boolean): void;
  /** How to reach Oddshell when it has no window, as the end of a sentence. */
  wayBack(): string;
  ownEntry(): OwnEntry;
  setOwnEntry(isWanted: boolean): OwnEntry;
}

export interface OutsideEvents {
  /** Whether any of a widget's own window can be seen. */
  widgetSeen: boolean;
}

const slug = v.string();
const edge = v.nullable(v.picklist(EDGES));
const point = v.object({ x: v.number(), y: v.number() });

export const OUTSIDE_COMMAND_ARGUMENTS = {
  moveWidget: v.tuple([slug, v.picklist(WIDGET_HOMES)]),
  dropWidget: v.tuple([slug, point]),
  dragWidget: v.tuple([slug, edge, point, v.boolean()]),
  nudgeWidget: v.tuple([slug, edge, point]),
  focusWidget: v.tuple([slug]),
  showWidgetMenu: v.tuple([slug]),
  hasLauncher: v.tuple([slug]),
  setLauncher: v.tuple([slug, v.boolean()]),
  wayBack: v.tuple([]),
  ownEntry: v.tuple([]),
  setOwnEntry: v.tuple([v.boolean()]),
};
