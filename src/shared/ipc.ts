// The whole contract between the shell and the main process. The bridge is derived from it.
import * as v from 'valibot';
import { ACCESS_COMMAND_ARGUMENTS, type AccessCommands, type AccessEvents } from './access-ipc';
import {
  MISSING_FEATURE_KINDS,
  MILESTONES,
  PROBLEM_CODES,
  type FrameHealth,
  type LoggedProblem,
  type MissingFeature,
  type Milestone,
  type Problem,
} from './activity';
import type { Sound } from './audio';
import { TRUST_LEVELS, type Access, type Bundle } from './bundle';
import type { CatalogState, SignIn } from './catalog';
import {
  CONTAINER_COMMAND_ARGUMENTS,
  type ContainerCommands,
  type ContainerEvents,
  type ContainerStatuses,
} from './container-ipc';
import type { ConversionProgress } from './conversion';
import type { DevState } from './dev';
import type { Answer, Question } from './dialog';
import type { Unsubscribe } from './emitter';
import type { Outcome } from './errors';
import { HELP_TOPICS, type HelpTopic } from './help';
import { DEPARTURES, type Departure } from './leaving';
import type { Rect } from './geometry';
import type { Manifest } from './manifest';
import { pageToolSchema, type PageToolName } from './page-tools';
import type { BudgetStatus, Lowering } from './budget';
import type { PowerState } from './pause-rules';
import { preferencesSchema, rect, type Preferences } from './preferences';
import { SCENE_COMMAND_ARGUMENTS, type SceneCommands, type SceneEvents } from './scene-ipc';
import { shopPlaceSchema, type ShopPlace } from './shop';
import type { ShortcutName } from './shortcuts';
import {
  UPDATE_COMMAND_ARGUMENTS,
  type UpdateCommands,
  type UpdateEvents,
  type UpdateStatus,
} from './update-ipc';
import {
  WALLPAPER_ACTIONS,
  type DesktopSupport,
  type WallpaperAction,
  type WallpaperStatus,
} from './wallpaper';
import type { Workspace } from './workspace';
import { SITE_COMMAND_ARGUMENTS, type SiteCommands, type SiteEvents } from './site-ipc';
import { OUTSIDE_COMMAND_ARGUMENTS, type OutsideCommands, type OutsideEvents } from './outside-ipc';

export const COMMAND_CHANNEL = 'oddshell:command';
export const EVENT_CHANNEL = 'oddshell:event';
export const BRIDGE_NAME = 'oddshell';

export interface SystemFacts {
  /** False only where that is certain. */
  mayHaveGpu: boolean;
  needsRestartForWebGl: boolean;
  /** The extensions of files that install even when they are dropped on a bundle. */
  ownExtensions: string[];
}

export interface Snapshot {
  bundles: Bundle[];
  preferences: Preferences;
  system: SystemFacts;
  wallpaper: WallpaperStatus;
  power: PowerState;
  lowering: Lowering;
  /** The slugs of apps and widgets that are in windows of their own. */
  poppedOut: string[];
  isWindowOpen: boolean;
  errors: LoggedProblem[];
  containers: ContainerStatuses;
  update: UpdateStatus;
}

export interface Installable {
  manifest: Manifest;
  warnings: string[];
  sizeBytes: number;
  /** What it would get, or lose, of an earlier bundle with its slug. */
  notes: string[];
  /** Its icon or its preview, as a `data:` address. */
  picture: { src: string; isIcon: boolean } | null;
}

/** A file that has been checked, and waits for the user's yes or no. */
export interface Offer {
  id: string;
  fileName: string;
  check: Outcome<Installable>;
}

export interface ShellCommands
  extends
    AccessCommands,
    SiteCommands,
    ContainerCommands,
    OutsideCommands,
    SceneCommands,
    UpdateCommands {
  /** Events tell of all that happens after this snapshot. */
  start(): Snapshot;
  savePreferences(change: Partial<Preferences>): void;
  chooseFiles(): void;
  offerPath(file: string): void;
  /** For a dropped file that is not on the disk, such as a mail's attachment. */
  offerFile(fileName: string, bytes: Uint8Array): void;
  /** `replacing` is the revision that the user agreed to replace. */
  acceptOffer(id: string, replacing: string | null): Bundle;
  declineOffer(id: string): void;
  /** As a `data:` address. */
  iconOf(slug: string): string | null;
  removeBundle(slug: string): void;
  /** Only for an imported wallpaper. A bad name is refused with a sentence. */
  rename(slug: string, name: string): void;
  setAccess(slug: string, change: Partial<Access>): void;
  answer(questionId: string, answer: Answer): void;
  reportMilestone(slug: string, milestone: Milestone): void;
  reportProblem(problem: Problem): void;
  reportMissingFeature(missing: MissingFeature): void;
  /** Ends the process of a frame that stopped answering, once the shell has removed it. */
  killFrame(host: string): void;
  /** False if the user stays in an app that has unsaved work. Stops one that runs in another window. */
  release(slug: string, departure: Departure): boolean;
  readyToClose(): void;
  closeWindow(): void;
  /** The Oddshell window, with its scene, rail and apps. */
  showWindow(): void;
  /** In a window of its own. */
  showShop(place: ShopPlace): void;
  /** Opens an app, or brings it forward, in the Oddshell window. */
  open(slug: string): void;
  popOut(slug: string): void;
  /** For the page that holds this bundle, or else for the shell. */
  openDevTools(host: string | null): void;
  /** Chromium counted the user's click for the app's page, and not for the shell that is to lock. */
  lockPointer(slug: string): void;
  /** `area` is where the app lies in its window. */
  applyPageTool(name: PageToolName, host: string, area: Rect): void;
  clearData(slug: string): void;
  /** Gets an app's own storage ready, moving its data there if need be. Gives the partition's name. */
  prepareApp(slug: string): string;
  clearErrors(): void;
  /** A fault in the shell's own code. */
  logError(stack: string): void;
  help(topic: HelpTopic): void;
  exportWorkspace(): void;
  backUp(): void;
  /** Asks for a file, and restarts Oddshell with what is in it. */
  restore(): void;
  restart(): void;
  /** As last read: this one contacts nobody. */
  readCatalogs(): CatalogState;
  addCatalog(address: string, publicKey: string | null, signIn: SignIn | undefined): CatalogState;
  removeCatalog(name: string): CatalogState;
  refreshCatalog(name: string): CatalogState;
  catalogCard(catalog: string, slug: string): Uint8Array | null;
  offerFromCatalog(catalog: string, slug: string, version: string): void;
  /** On every display, or on one, counted from 1. */
  setWallpaper(slug: string, display: number | null): WallpaperStatus;
  /** Gives the path of the picture. */
  setSystemStill(slug: string): string;
  desktopSupport(): DesktopSupport;
  hasGnomeExtension(): boolean;
  setGnomeExtension(isWanted: boolean): void;
  controlWallpaper(action: WallpaperAction): WallpaperStatus;
  /** Starts those that have failed again, where they are. */
  retryWallpapers(): void;
  budgetStatus(): BudgetStatus;
}

export interface ShellEvents
  extends AccessEvents, SiteEvents, ContainerEvents, OutsideEvents, SceneEvents, UpdateEvents {
  bundles: Bundle[];
  preferences: Partial<Preferences>;
  offer: Offer;
  /** For the offer with this id, once it has been accepted. */
  converting: ConversionProgress & { id: string };
  run: { slug: string };
  /** Ends a bundle's run, and leaves its window or card where it is. */
  stop: { slug: string };
  /** Starts a stopped bundle again. */
  reload: { slug: string };
  dev: DevState;
  goToShop: ShopPlace;
  showInShop: { slug: string };
  question: Question & { id: string };
  questionWithdrawn: { id: string };
  dialogBlocked: { slug: string };
  /** It tried to reach a site while offline, in a way that no script of ours in its page could see. */
  blocked: { slug: string; address: string };
  /** What only the main process can hear of an app's own page. */
  appInput: {
    host: string;
    input: ShortcutName | 'controlReleased' | 'pressed' | 'typed' | 'escape';
  };
  frameHealth: { host: string; health: FrameHealth };
  notice: { text: string; from?: string; app?: string; staysUntilDismissed?: boolean };
  closing: null;
  windowOpen: boolean;
  poppedOut: string[];
  errors: LoggedProblem[];
  workspace: Workspace;
  shortcut: ShortcutName;
  pageTool: PageToolName;
  audio: Sound | null;
  wallpaper: WallpaperStatus;
  power: PowerState;
  lowering: Lowering;
}

export type CommandName = keyof ShellCommands;
export type EventName = keyof ShellEvents;

const text = v.string();
const access = v.object({
  enabled: v.boolean(),
  trust: v.picklist(TRUST_LEVELS),
  internet: v.boolean(),
  webAddress: v.boolean(),
});

export const COMMAND_ARGUMENTS: {
  [Name in CommandName]: v.GenericSchema<Parameters<ShellCommands[Name]>>;
} = {
  ...ACCESS_COMMAND_ARGUMENTS,
  ...SITE_COMMAND_ARGUMENTS,
  ...CONTAINER_COMMAND_ARGUMENTS,
  ...OUTSIDE_COMMAND_ARGUMENTS,
  ...SCENE_COMMAND_ARGUMENTS,
  ...UPDATE_COMMAND_ARGUMENTS,
  start: v.tuple([]),
  savePreferences: v.tuple([v.partial(preferencesSchema)]),
  chooseFiles: v.tuple([]),
  offerPath: v.tuple([text]),
  offerFile: v.tuple([text, v.instance(Uint8Array)]),
  acceptOffer: v.tuple([text, v.nullable(text)]),
  declineOffer: v.tuple([text]),
  iconOf: v.tuple([text]),
  removeBundle: v.tuple([text]),
  rename: v.tuple([text, text]),
  setAccess: v.tuple([text, v.partial(access)]),
  answer: v.tuple([text, v.nullable(text)]),
  reportMilestone: v.tuple([text, v.picklist(MILESTONES)]),
  reportProblem: v.tuple([
    v.object({
      slug: text,
      code: v.picklist(PROBLEM_CODES),
      message: text,
      isFatal: v.optional(v.boolean()),
    }),
  ]),
  reportMissingFeature: v.tuple([
    v.object({ slug: text, kind: v.picklist(MISSING_FEATURE_KINDS), what: text }),
  ]),
  killFrame: v.tuple([text]),
  release: v.tuple([text, v.picklist(Object.keys(DEPARTURES) as Departure[])]),
  readyToClose: v.tuple([]),
  closeWindow: v.tuple([]),
  showWindow: v.tuple([]),
  showShop: v.tuple([shopPlaceSchema]),
  open: v.tuple([text]),
  popOut: v.tuple([text]),
  openDevTools: v.tuple([v.nullable(text)]),
  lockPointer: v.tuple([text]),
  applyPageTool: v.tuple([pageToolSchema, text, rect]),
  clearData: v.tuple([text]),
  prepareApp: v.tuple([text]),
  clearErrors: v.tuple([]),
  logError: v.tuple([text]),
  help: v.tuple([v.picklist(HELP_TOPICS)]),
  exportWorkspace: v.tuple([]),
  backUp: v.tuple([]),
  restore: v.tuple([]),
  restart: v.tuple([]),
  readCatalogs: v.tuple([]),
  addCatalog: v.tuple([
    text,
    v.nullable(text),
    v.optional(v.object({ username: text, password: text })),
  ]),
  removeCatalog: v.tuple([text]),
  refreshCatalog: v.tuple([text]),
  catalogCard: v.tuple([text, text]),
  offerFromCatalog: v.tuple([text, text, text]),
  setWallpaper: v.tuple([text, v.nullable(v.number())]),
  setSystemStill: v.tuple([text]),
  desktopSupport: v.tuple([]),
  hasGnomeExtension: v.tuple([]),
  setGnomeExtension: v.tuple([v.boolean()]),
  retryWallpapers: v.tuple([]),
  budgetStatus: v.tuple([]),
  controlWallpaper: v.tuple([v.picklist(WALLPAPER_ACTIONS)]),
};

export type Bridge = {
  [Name in CommandName]: (
    ...args: Parameters<ShellCommands[Name]>
  ) => Promise<ReturnType<ShellCommands[Name]>>;
} & {
  on<Name extends EventName>(
    name: Name,
    listener: (payload: ShellEvents[Name]) => void,
  ): Unsubscribe;
  /** Where a dropped file is on disk. */
  pathOf(file: File): string;
  /** Call once every listener is in place. */
  deliverEvents(): void;
};
