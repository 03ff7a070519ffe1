// What a desktop must say of itself. All positions are in Electron's scaled pixels.
import type { BrowserWindow, BrowserWindowConstructorOptions, Display } from 'electron';
import type { Unsubscribe } from '../../shared/emitter';
import type { Edge, Point, Rect } from '../../shared/geometry';
import type { Press } from '../../shared/imported';
import type { Technique } from '../../shared/wallpaper';
import type { DesktopChanges, SettingName } from './changes';
import type { Covers } from './covers';
import type { Survey } from './survey';

/** It is handed in, and never imported, so that the CLI can read these modules in plain Node. */
export type ElectronApi = Pick<
  typeof import('electron'),
  'app' | 'nativeImage' | 'nativeTheme' | 'powerMonitor' | 'screen'
>;

export interface DesktopModule {
  /** How it is recognised. The first of these is the surest. */
  signs: {
    platform?: NodeJS.Platform;
    /** The program whose X11 window holds both its icons and its picture. */
    icons?: string;
    /** In XDG_CURRENT_DESKTOP. */
    name?: RegExp;
    /** Offered by no other Wayland compositor. */
    protocol?: string;
  };
  describe(survey: Survey): Desktop | Promise<Desktop>;
}

/** No part is optional. What a desktop cannot do is said with null. */
export interface Desktop {
  wallpaper: LiveWallpaper;
  widgets: Widgets;
  still: SetStill | null;
  idle: OpenIdleClock | null;
  watch: OpenWatch;
}

export interface LiveWallpaper {
  technique: Technique;
  /** Whether one window can reach over several displays. */
  canSpan: boolean;
  /** Where there is a still, that is then the default. */
  hidesIcons: boolean;
  /** What may go wrong with it. */
  warning: string | null;
  /** What it changes in the desktop's settings, as it is put to the user first. */
  change: string | null;
  open(context: PlacementContext): Promise<Placement> | Placement;
}

export interface PlacementContext {
  electron: ElectronApi;
  changes: DesktopChanges;
  /** For pictures that the desktop is given. Those that no change mentions are deleted in time. */
  picturesFolder: string;
  /** Its windows must be placed again. */
  onLost: () => void;
  /** Its `isHidden` has another answer. */
  onHiddenChanged: () => void;
  /** It can do no more, as when its connection has ended. It is closed, and another is opened. */
  onFailed: (error: Error) => void;
}

/** One technique for getting wallpapers' windows onto the desktop. */
export interface Placement {
  windowOptions: BrowserWindowConstructorOptions;
  /** Shows the window behind everything, on every pixel of the display. Safe to repeat. */
  place(window: BrowserWindow, display: Display): Promise<void> | void;
  /** For a technique that knows more of what can be seen than the windows in front can tell. */
  isHidden?(display: Display, isUnderWindows: boolean): boolean;
  /** The display has begun to show another scene. */
  sceneShown?(display: Display, photograph: () => Promise<Electron.NativeImage>): Promise<void>;
  /** Removes what a window that has closed left on the desktop. */
  wipe?(displayId: number): Promise<void> | void;
  /** Called once its windows have closed. */
  close?(): Promise<void> | void;
}

export interface Widgets {
  /** Why a widget could not be used here. None is then put on the desktop. */
  refusal: string | null;
  /** How one falls short here. */
  warning: string | null;
  /** `onChange` says that its windows must be placed again. */
  open(onChange: () => void, electron: ElectronApi): Promise<WidgetLayer> | WidgetLayer;
}

export interface WidgetPosition {
  bounds: Rect;
  isOnTop: boolean;
  /** A Wayland compositor has told us that no other window overlaps it. */
  isInTheClear: boolean;
}

/** One way to keep a window above the desktop's icons, and below other programs. */
export interface WidgetLayer {
  windowOptions: BrowserWindowConstructorOptions;
  /** Whether the desktop shows through a window's corners. */
  isComposited(): Promise<boolean> | boolean;
  /** Shows the window on every workspace, and in no taskbar or switcher. Safe to repeat. */
  place(window: BrowserWindow, position: WidgetPosition): Promise<void> | void;
  focus?(window: BrowserWindow): Promise<void>;
  /** For a compositor that ignores `setBounds`. */
  move?(window: BrowserWindow, bounds: Rect): void;
  /** For a compositor that does not tell X11 clients where its panels are. */
  workAreaOf?(display: Display): Rect | undefined;
  /** For a compositor under which the pointer's place is not known while a window moves. */
  drags?: {
    /** Has the compositor move or resize the window until the button is released. */
    begin(window: BrowserWindow, edge: Edge | null): Promise<void>;
    /** Gives where it has left the window. */
    end(window: BrowserWindow): Promise<Rect>;
  };
  /** For a layer that hides widgets itself. */
  isHidden?(window: BrowserWindow): boolean;
  close?(): Promise<void> | void;
}

/** Changes a setting of the desktop's, in a way that can be undone. */
export type ChangeSetting = (setting: SettingName, key: string, value: string) => Promise<void>;

/** Makes a picture the system's own wallpaper. */
export type SetStill = (file: string, change: ChangeSetting) => Promise<void>;

export type OpenIdleClock = (electron: ElectronApi) => Promise<IdleClock> | IdleClock;

/** It is kept until Oddshell quits, or until `idleMs` rejects. */
export interface IdleClock {
  /** The time since the last input to any program. */
  idleMs(): Promise<number> | number;
  /** Whether some program, such as a film's player, has asked to keep the display on. */
  isKeptAwake(): Promise<boolean> | boolean;
}

/** Resolves once it has reported the covers for the first time, if it reports any. */
export type OpenWatch = (context: WatchContext) => Promise<Watch> | Watch;

export interface WatchContext {
  electron: ElectronApi;
  onCovers: (covers: Covers) => void;
  /** The desktop was rebuilt, and our windows must be placed again. */
  onRebuilt: () => void;
}

export interface Watch {
  pointer(): Promise<Point> | Point;
  /**
   * Tells of the main button's presses on the desktop itself, and of all its releases, without
   * taking any from the icons. Null where the system has no way to.
   */
  onPress: ((listener: (press: Press) => void) => Promise<Unsubscribe> | Unsubscribe) | null;
  close(): Promise<void> | void;
}
