import * as v from 'valibot';
import type { WidgetManifest } from './manifest';
import type { Size } from './geometry';
import { clamp } from './math';
import { playlistSchema, SHUFFLE } from './playlists';
import { ZOOM_RANGE } from './zoom';

const RENDERERS = ['auto', 'webgl', 'canvas'] as const;
export type Renderer = (typeof RENDERERS)[number];

const pixels = v.pipe(v.number(), v.finite());
const point = v.object({ x: pixels, y: pixels });
export const rect = v.object({ x: pixels, y: pixels, width: pixels, height: pixels });
const slugOrNone = v.nullable(v.string());

/** Ids do not survive a reboot, so a display is remembered by more than its id. */
const display = v.object({ id: v.number(), label: v.string(), bounds: rect });

/** Measured from the nearest corner, which keeps it there when the display's scale changes. */
const spot = v.object({ display, corner: v.picklist(['nw', 'ne', 'sw', 'se']), gap: point });

const outside = v.object({
  /** Where it was last put on each display, the latest first. */
  spots: v.array(spot),
  isOnTop: v.boolean(),
  isLocked: v.boolean(),
  /** It goes without its card. */
  isBare: v.optional(v.boolean()),
});

const placedWidget = v.object({
  slug: v.string(),
  width: pixels,
  height: pixels,
  /** Null while it is on the rail. */
  position: v.nullable(point),
  /** Set while it is on the user's real desktop, in a window of its own. */
  outside: v.optional(outside),
});

const openWindow = v.object({
  id: v.string(),
  /** What it goes back to when it stops filling the screen. */
  bounds: rect,
  fill: v.nullable(v.picklist(['all', 'left', 'right'])),
  minimized: v.boolean(),
});

const wallpaperChoice = v.object({
  display,
  slug: v.string(),
  /** Its own playlist. Null is none, and left out is whichever plays everywhere. */
  playlist: v.optional(v.nullable(v.string())),
});

const minutes = v.pipe(v.number(), v.minValue(0.01), v.maxValue(240));
const cores = v.pipe(v.number(), v.minValue(0.05), v.maxValue(64));
const zoomFactor = v.pipe(v.number(), v.minValue(ZOOM_RANGE.least), v.maxValue(ZOOM_RANGE.most));

export const preferencesSchema = v.object({
  /** What the Oddshell window shows. wallpaper/window-scene.ts keeps it in step with the desktop. */
  scene: slugOrNone,
  iconSet: slugOrNone,
  cursorSet: slugOrNone,
  widgets: v.array(placedWidget),
  /** From back to front. */
  windows: v.array(openWindow),
  /** Where each window was when it was last closed. */
  lastBounds: v.record(v.string(), rect),
  /** By the app's host. */
  appZoom: v.record(v.string(), zoomFactor),
  reduceMotion: v.boolean(),
  audioReactive: v.boolean(),
  /** `system` is whatever the computer is playing. */
  audioSource: v.picklist(['microphone', 'system']),
  sceneSound: v.boolean(),
  /** Null is the display's own rate. */
  maxFps: v.nullable(v.picklist([15, 30, 60])),
  renderScale: v.pipe(v.number(), v.minValue(0.25), v.maxValue(1)),
  renderer: v.picklist(RENDERERS),
  /** Bundles of any type that get WebGL even without a GPU. */
  webglScenes: v.array(v.string()),
  /** The scenes on the OS desktop, with those of displays that are not connected. */
  wallpapers: v.array(wallpaperChoice),
  onBattery: v.picklist(['run', 'slow', 'pause']),
  /** The cores that wallpapers and widgets may use together. Null is no limit. */
  budget: v.nullable(cores),
  batteryBudget: v.nullable(cores),
  /** By slug, the cores that each took at full quality on this computer. */
  costs: v.record(v.string(), v.pipe(v.number(), v.minValue(0))),
  /** The user has agreed to the change of a desktop's setting that a live wallpaper needs. */
  mayChangeDesktop: v.boolean(),
  /** The user wants a live wallpaper even where it covers the icons, and not a still of it. */
  mayCoverIcons: v.boolean(),
  startAtLogin: v.boolean(),
  /** The user has agreed to a daily check for a new version of Oddshell. */
  checksForUpdates: v.boolean(),
  /** The first run's offers have not been answered yet. */
  showsWelcome: v.boolean(),
  /** The system's menu opens the Shop, and not the Oddshell window. */
  opensShop: v.boolean(),
  offersCatalogs: v.boolean(),
  /** The topics of the system notifications that are sent only once, the latest first. */
  notified: v.array(v.string()),
  favorites: v.array(v.string()),
  /** Every bundle that has been used, the latest first. */
  recents: v.array(v.string()),
  placements: v.array(v.object({ slug: v.string(), desktop: v.boolean(), taskbar: v.boolean() })),
  musesSpeak: v.boolean(),
  containerTheme: v.picklist(['system', 'light', 'dark']),
  brokeStartup: v.array(v.string()),
  playlists: v.array(playlistSchema),
  /** The name of the one that plays in the shell, and on each display that has none of its own. */
  playlist: v.nullable(v.string()),
  /** The primary display's wallpaper stretches over them all. */
  spansDisplays: v.boolean(),
  /** `scene` is "current", "random" or a slug. */
  screensaver: v.object({ enabled: v.boolean(), minutes, scene: v.string() }),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;
export type PlacedWidget = v.InferOutput<typeof placedWidget>;
export type Spot = v.InferOutput<typeof spot>;
export type Outside = v.InferOutput<typeof outside>;
export type WallpaperChoice = v.InferOutput<typeof wallpaperChoice>;
export type OpenWindow = v.InferOutput<typeof openWindow>;

/** In `notified`, once the user knows that Oddshell runs on with no window. */
export const STILL_RUNNING = 'still running';

export const DEFAULT_PREFERENCES: Preferences = {
  scene: null,
  iconSet: null,
  cursorSet: null,
  widgets: [],
  windows: [],
  lastBounds: {},
  appZoom: {},
  reduceMotion: false,
  audioReactive: false,
  audioSource: 'microphone',
  sceneSound: false,
  maxFps: 30,
  renderScale: 1,
  renderer: 'auto',
  webglScenes: [],
  wallpapers: [],
  onBattery: 'slow',
  budget: 0.5,
  batteryBudget: 0.25,
  costs: {},
  mayChangeDesktop: false,
  mayCoverIcons: false,
  startAtLogin: false,
  checksForUpdates: false,
  showsWelcome: false,
  opensShop: false,
  offersCatalogs: true,
  notified: [],
  favorites: [],
  recents: [],
  placements: [],
  musesSpeak: true,
  containerTheme: 'system',
  brokeStartup: [],
  playlists: [SHUFFLE],
  playlist: null,
  spansDisplays: false,
  screensaver: { enabled: false, minutes: 5, scene: 'current' },
};

export function newWidget({ slug, defaultWidth, defaultHeight }: WidgetManifest): PlacedWidget {
  return { slug, width: defaultWidth, height: defaultHeight, position: null };
}

/** An update may have changed its limits. */
export function sizeOf({ width, height }: PlacedWidget, limits: WidgetManifest): Size {
  return {
    width: clamp(width, limits.minWidth, limits.maxWidth),
    height: clamp(height, limits.minHeight, limits.maxHeight),
  };
}
