// What passes between the shell and the frames that run bundles.
import * as v from 'valibot';
import { MILESTONES, PROBLEM_CODES } from './activity';
import type { Spectrum } from './audio';
import type { Quality } from './budget';
import type { Bundle } from './bundle';
import type { EnvOverrides } from './dev';
import type { Extensions } from './extensions';
import type { Point } from './geometry';
import type { Press } from './imported';
import type { CommonManifest, BundleType } from './manifest';
import type { Preferences } from './preferences';
import type { AudioLevels, DesktopWindow, Egg, Glance, Glitch, Ripple } from './scene-contract';
import type { SettingsNews } from './scene-ipc';
import { SHORTCUT_NAMES } from './shortcuts';
import { WARE_MESSAGE_SCHEMAS, type WareMessagesToFrame } from './ware-messages';

/** What every bundle may know of the others: no files, no addresses, no data. */
export interface DesktopSummary {
  bundles: (CommonManifest & { type: BundleType; enabled: boolean })[];
  scene: string | null;
  iconSet: string | null;
  cursorSet: string | null;
  openApps: string[];
  /** Of files that Oddshell takes even when they are dropped on a bundle. */
  ownExtensions: string[];
  extensions: Partial<Extensions>;
}

export interface StageSettings extends Pick<Preferences, 'reduceMotion' | 'sceneSound'>, Quality {
  paused: boolean;
  /** Below 1 while the budget slows videos down. */
  videoSpeed?: number;
}

export interface WidgetPace extends Pick<Quality, 'maxFps'> {
  isSeen: boolean;
  /** Its endless animations are held, and it gets only enough frames to be of use. */
  isStill: boolean;
  /** To save power, its own frames keep to `maxFps` too. */
  isSlowed: boolean;
  mayHaveGpu: boolean;
}

/** What lies behind a widget on the real desktop. */
export interface WidgetLook {
  theme: 'light' | 'dark';
  isBare: boolean;
}

export interface ContainerSetting {
  /** The origin of the app's server. */
  url: string;
  theme: 'light' | 'dark';
  locale: string;
}

export type SceneCue =
  | { hook: 'onRipple'; detail: Ripple }
  | { hook: 'onGlance'; detail: Glance }
  | { hook: 'onGlitch'; detail: Glitch }
  | { hook: 'onEgg'; detail: Egg };

export interface LockedPointerEvent {
  type: string;
  /** What a MouseEvent or a WheelEvent is made from. */
  fields: object;
}

export interface MessagesToFrame extends WareMessagesToFrame {
  /** A stage gets this again for each swap. */
  launch: Bundle;
  stop: null;
  /** A guest that was given the keyboard by a script is not told so by Chromium. */
  focus: null;
  summary: DesktopSummary;
  /** Whether the user lets this bundle have WebGL without a GPU. It comes before `launch`. */
  softwareWebGl: boolean;
  /** For `__odd.events` and `wp.hooks`. */
  event: { name: string; payload: unknown };
  /** In the frame's own pixels, even while the pointer is outside it. */
  pointer: Point;
  /** Only for an imported page that the user allows clicks. */
  press: Press;
  /** Whether the shell now holds the pointer for this app. */
  pointerLock: boolean;
  lockedPointer: LockedPointerEvent;
  settings: StageSettings;
  /** The bundle's own settings are to be read again. */
  settingsChanged: SettingsNews;
  pace: WidgetPace;
  look: WidgetLook;
  cue: SceneCue;
  audio: AudioLevels | null;
  /** Only for an imported page that asks for it, and never from the microphone. */
  spectrum: Spectrum | null;
  windows: DesktopWindow[];
  /** Dims the scene under a clock, for the screensaver. */
  clock: null;
  container: ContainerSetting;
  /** Null unless an author is working on the scene. */
  pretend: EnvOverrides | null;
}

export type MessageToFrame = {
  [Type in keyof MessagesToFrame]: { oddshell: Type; body: MessagesToFrame[Type] };
}[keyof MessagesToFrame];

const cutTo = (length: number): v.GenericSchema<string> =>
  v.pipe(
    v.string(),
    v.transform((text) => text.slice(0, length)),
  );
const number = v.pipe(v.number(), v.finite());
/** Which of the scenes launched on a stage a message is about. */
const revision = v.optional(v.string());

/** A bundle can forge any of these, so none may do more than the bundle is allowed to. */
export const frameMessageSchema = v.variant('oddshell', [
  ...WARE_MESSAGE_SCHEMAS,
  v.object({ oddshell: v.literal('ready') }),
  v.object({ oddshell: v.literal('milestone'), milestone: v.picklist(MILESTONES), revision }),
  v.object({
    oddshell: v.literal('problem'),
    code: v.picklist(PROBLEM_CODES),
    message: cutTo(2000),
    /** The bundle has stopped. */
    isFatal: v.boolean(),
    revision,
  }),
  v.object({
    oddshell: v.literal('toast'),
    text: cutTo(300),
    tone: v.optional(v.string()),
    durationMs: v.optional(number),
  }),
  v.object({ oddshell: v.literal('blocked'), address: cutTo(200) }),
  v.object({
    oddshell: v.literal('missing'),
    kind: v.picklist(['script', 'server']),
    name: v.pipe(cutTo(200), v.regex(/^[!-~]+$/)),
  }),
  /** `feature` is what the canvas renderer left out, or null if WebGL itself was asked for. */
  v.object({ oddshell: v.literal('needsWebGl'), feature: v.nullable(cutTo(60)), revision }),
  /** Why a wallpaper that still runs has nothing new to show. Empty once that is over. */
  v.object({ oddshell: v.literal('trouble'), message: cutTo(2000) }),
  v.object({ oddshell: v.literal('frameTime'), workMs: number, fps: number }),
  v.object({ oddshell: v.literal('wantsHeight'), height: number }),
  /** This widget can be read on a light card. */
  v.object({ oddshell: v.literal('hasLightTheme') }),
  v.object({ oddshell: v.literal('pressed') }),
  v.object({ oddshell: v.literal('shortcut'), name: v.picklist(SHORTCUT_NAMES) }),
  v.object({ oddshell: v.literal('controlReleased') }),
  v.object({ oddshell: v.literal('pointer'), x: number, y: number }),
  v.object({ oddshell: v.literal('pointerLock'), isWanted: v.boolean() }),
  v.object({ oddshell: v.literal('files'), files: v.array(v.file()) }),
  v.object({ oddshell: v.literal('close') }),
  v.object({ oddshell: v.literal('run'), slug: v.string() }),
  v.object({ oddshell: v.literal('openShop') }),
]);

export type MessageFromFrame = v.InferOutput<typeof frameMessageSchema>;
