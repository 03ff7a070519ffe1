import { CodedError } from './errors';

export const WALLPAPER_ACTIONS = ['off', 'pause', 'resume', 'next'] as const;
export type WallpaperAction = (typeof WALLPAPER_ACTIONS)[number];

export type PauseReason = 'user' | 'asleep' | 'locked' | 'battery' | 'covered' | 'budget';

/** What a page asked for, and no switch can give it. `name` is a script's path or a server's host. */
export interface Missing {
  kind: 'script' | 'server';
  name: string;
}

export interface DisplayStatus {
  /** Counted from 1, the primary display first. */
  display: number;
  label: string;
  width: number;
  height: number;
  slug: string | null;
  playlist: string | null;
  state: 'off' | 'starting' | 'running' | 'paused' | 'still' | 'failed';
  pausedBy: PauseReason | null;
  /** Why it failed, or what it cannot draw. */
  message: string | null;
  /** What it lacks for want of WebGL, if it does. */
  needsWebGl: { feature: string | null } | null;
  /** The first site that it could not reach because it is not allowed online. */
  blockedHost: string | null;
  /** The first script or server that it went without. */
  missing: Missing | null;
}

/** What a wallpaper needs of the user. */
export type Need = 'internet' | 'webgl' | 'missing' | 'repair';

/** A wallpaper that goes without something often fails for that reason, so the lack comes first. */
export function needOf({
  blockedHost,
  needsWebGl,
  missing,
  message,
}: DisplayStatus): Need | undefined {
  if (blockedHost) return 'internet';
  if (needsWebGl) return 'webgl';
  if (missing) return 'missing';
  return message ? 'repair' : undefined;
}

const TECHNIQUES = {
  restack: 'a window below the icons',
  backdrop: "drawn into the desktop's own backdrop",
  'cut-out': "drawn over the desktop's own picture, around its icons",
  'plasma-plugin': 'a window under a transparent Plasma wallpaper',
  'plasma-frames': 'frames handed to a Plasma wallpaper',
  'layer-shell': 'a layer-shell surface',
  'gnome-wayland': 'a desktop window through XWayland',
  'desktop-window': 'a desktop window',
  'over-icons': 'a desktop window that competes with the icons',
  still: "a picture of it, as the desktop's own wallpaper",
  'desktop-level': 'a desktop-level window',
  'explorer-child': "a child of Explorer's desktop",
};
export type Technique = keyof typeof TECHNIQUES;

/** What works on this desktop. */
export interface DesktopSupport {
  /** How a wallpaper would get onto it. That is `still` where a live one would cover the icons. */
  technique: Technique;
  /** What may go wrong with it. */
  warning: string | null;
  /** A change to the desktop's settings that it needs, and that the user has yet to agree to. */
  change: string | null;
  canSetStill: boolean;
  /** Why no widget can be put on it. */
  widgetRefusal: string | null;
  /** How a widget falls short on it. */
  widgetWarning: string | null;
  /** This is GNOME on Wayland, and our extension is not installed. */
  lacksGnomeExtension: boolean;
}

export interface WallpaperStatus {
  isPausedByUser: boolean;
  displays: DisplayStatus[];
  /** Null while no wallpaper is up. */
  technique: Technique | null;
  warning: string | null;
  /** A still of ours is the system's own wallpaper. */
  hasStill: boolean;
  /** The slug that it is a picture of, while that is installed. */
  stillOf?: string;
}

/** The preferences that `off` leaves. An agreement lasts only as long as the wallpaper that it was for. */
export const WALLPAPER_OFF = { wallpapers: [], mayChangeDesktop: false, mayCoverIcons: false };

export const EXTENSION_PURPOSE =
  "With Oddshell's small extension for GNOME, the wallpaper rests under other windows and follows the pointer, and widgets can be clicked over desktop icons.";
export const EXTENSION_STARTS = 'It starts when you next log in.';

const PAUSES: Record<PauseReason, string> = {
  user: 'paused',
  asleep: 'paused for sleep',
  locked: 'paused while the screen is locked or off',
  battery: 'paused on battery',
  covered: 'paused while covered',
  budget: 'shown as a still, as it does not fit the budget',
};

export function describeState({ state, pausedBy }: DisplayStatus): string {
  if (state === 'failed') return 'stopped';
  if (state === 'still') return 'shown as a still';
  return state === 'paused' && pausedBy ? PAUSES[pausedBy] : state;
}

export function describeTechnique(technique: Technique): string {
  return `${technique} (${TECHNIQUES[technique]})`;
}

/** What the user must agree to before a scene goes live. A warning is given only for the first. */
export function questionIn({ change, warning }: DesktopSupport, isFirst: boolean): string | null {
  return change ?? (isFirst ? warning : null);
}

/** `feature` is what the canvas renderer left out, or null if the bundle asked for WebGL itself. */
export function describeWebGlNeed(feature: string | null): string {
  return feature === null
    ? 'It asked for WebGL, and there is no GPU to draw that. Software WebGL can, at several times the CPU.'
    : `It uses ${feature}, which the canvas renderer cannot draw. WebGL can, but without a GPU it costs several times the CPU.`;
}

export function describeBlocked(host: string): string {
  return `It tried to reach ${host}, but its internet access is off.`;
}

export function describeMissing({ kind, name }: Missing): string {
  return kind === 'server'
    ? `It tried to reach a server at ${name}. No wallpaper may do that, so ask its author for a version that needs none.`
    : `It needs the script ${name}, which is not among its files. If you have that, import the folder that holds both. Otherwise it needs to be built, or needs its own server, which Oddshell does not run.`;
}

export function noWallpaper(): CodedError {
  return new CodedError(
    'no_wallpaper',
    'No wallpaper is running. Start one with "oddshell wallpaper SLUG".',
  );
}
