// A manifest as installed: defaults filled in, and every path spelt as its file is.
import type { SettingField } from './bundle-settings';
import type { ContainerDetails } from './container';
import { oneLine } from './format';
import type { Imported } from './imported';
import type { WareDetails } from './ware';

export const BUNDLE_TYPES = ['scene', 'widget', 'app', 'icon-set', 'cursor-set'] as const;
export type BundleType = (typeof BUNDLE_TYPES)[number];

export const CURSOR_RECIPES = [
  'signal-bloom',
  'gel-pop',
  'paper-sparks',
  'solar-orbit',
  'moonlight-focus',
  'prism-slip',
  'terminal-static',
  'ink-magnet',
  'tiny-weather',
  'laser-ruler',
  'arcade-afterimage',
  'velvet-glow',
  'circuit-pulse',
  'confetti-gravity',
] as const;
export type CursorRecipe = (typeof CURSOR_RECIPES)[number];

export interface CommonManifest {
  slug: string;
  name: string;
  version: string;
  label: string;
  author: string;
  description: string;
  category: string;
  tags: string[];
}

export interface SceneManifest extends CommonManifest {
  type: 'scene';
  entry: string;
  preview: string;
  wallpaper: string;
  fallbackColor: string;
  heroSafe: boolean;
  added: string;
  /** The manifest's `settings`, as checked. */
  settingFields?: SettingField[];
  imported?: Imported;
}

export interface WidgetManifest extends CommonManifest {
  type: 'widget';
  entry: string;
  css: string[];
  /** A file. ODD's own use of this key, a Dashicons class, is kept in `dashicon`. */
  icon: string | null;
  dashicon: string | null;
  preview: string | null;
  movable: boolean;
  resizable: boolean;
  minWidth: number;
  minHeight: number;
  maxWidth: number;
  maxHeight: number;
  defaultWidth: number;
  defaultHeight: number;
  settingFields?: SettingField[];
}

export interface AppWindow {
  title: string;
  width: number;
  height: number;
  minWidth: number;
  minHeight: number;
  resizable: boolean;
}

interface CommonAppManifest extends CommonManifest {
  type: 'app';
  /** Made for Bazaar: its manifest named no type. */
  ware: boolean;
  bazaar: WareDetails | null;
  /** Its window is markup that ODD's plugin holds, and is not in the bundle. */
  isNative: boolean;
  icon: string | null;
  capability: string;
  window: AppWindow;
  surfaces: { desktop: boolean; taskbar: boolean };
}

/** For a build whose own packages use its host's React in a way that an import map does not serve. */
export interface BorrowedReact {
  /** What the React DOM in the build insists on. */
  version: string;
}

export interface FileAppManifest extends CommonAppManifest {
  servedFrom: 'files';
  entry: string;
  borrowedReact?: BorrowedReact;
}

/** A Synapse app, whose pages come from a server in a container. */
export interface ContainerManifest extends CommonAppManifest {
  servedFrom: 'container';
  container: ContainerDetails;
}

export type AppManifest = FileAppManifest | ContainerManifest;

export interface IconSetManifest extends CommonManifest {
  type: 'icon-set';
  accent: string;
  preview: string | null;
  icons: Record<string, string>;
}

export interface CursorEffects {
  accent: string;
  spark: string;
  warm: string;
  ink: string;
  recipe?: CursorRecipe;
}

export interface CursorSetManifest extends CommonManifest {
  type: 'cursor-set';
  accent: string;
  preview: string | null;
  effects: CursorEffects;
}

export type Manifest =
  SceneManifest | WidgetManifest | AppManifest | IconSetManifest | CursorSetManifest;

export type ManifestOf<Type extends BundleType> = Extract<Manifest, { type: Type }>;

export function runsJavaScript(manifest: Manifest): boolean {
  if (manifest.type === 'scene') return (manifest.imported?.kind ?? 'web') === 'web';
  return manifest.type !== 'icon-set' && manifest.type !== 'cursor-set';
}

/** These go into messages, menus and windows' titles, so they are cleaned once and not at each use. */
export function withOneLineNames<Of extends Manifest>(manifest: Of): Of {
  const name = oneLine(manifest.name).trim() || manifest.slug;
  const window = manifest.type === 'app' && {
    window: { ...manifest.window, title: oneLine(manifest.window.title) },
  };
  return {
    ...manifest,
    ...window,
    name,
    label: oneLine(manifest.label).trim() || name,
    version: oneLine(manifest.version),
    author: oneLine(manifest.author),
  };
}
