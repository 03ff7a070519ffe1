import * as v from 'valibot';
import type { WidgetManifest } from './manifest';

const pixels = v.pipe(v.number(), v.finite());
const point = v.object({ x: pixels, y: pixels });
const rect = v.object({ x: pixels, y: pixels, width: pixels, height: pixels });
const slugOrNone = v.nullable(v.string());

const placedWidget = v.object({
  slug: v.string(),
  width: pixels,
  height: pixels,
  /** Null while it is on the rail. */
  position: v.nullable(point),
});

const openWindow = v.object({
  id: v.string(),
  /** What it goes back to when it stops filling the screen. */
  bounds: rect,
  fill: v.nullable(v.picklist(['all', 'left', 'right'])),
  minimized: v.boolean(),
});

export const preferencesSchema = v.object({
  scene: slugOrNone,
  iconSet: slugOrNone,
  cursorSet: slugOrNone,
  widgets: v.array(placedWidget),
  /** From back to front. */
  windows: v.array(openWindow),
  /** Where each window was when it was last closed. */
  lastBounds: v.record(v.string(), rect),
  reduceMotion: v.boolean(),
  audioReactive: v.boolean(),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;
export type PlacedWidget = v.InferOutput<typeof placedWidget>;
export type OpenWindow = v.InferOutput<typeof openWindow>;

export const DEFAULT_PREFERENCES: Preferences = {
  scene: null,
  iconSet: null,
  cursorSet: null,
  widgets: [],
  windows: [],
  lastBounds: {},
  reduceMotion: false,
  audioReactive: false,
};

export function newWidget({ slug, defaultWidth, defaultHeight }: WidgetManifest): PlacedWidget {
  return { slug, width: defaultWidth, height: defaultHeight, position: null };
}
