// The one place that makes the main process's parts.
import { app, nativeImage, nativeTheme, powerMonitor, screen } from 'electron';
import path from 'node:path';
import { AppSessions } from '../app-sessions/app-sessions';
import { BrowserEraser } from '../app-sessions/eraser';
import { BrowserForgetting } from '../app-sessions/forgetting';
import { mayHaveGpu } from '../app/graphics';
import { keyringVault } from '../app/keyring';
import { FileDialogs } from '../app/menus/file-dialogs';
import { Help } from '../app/menus/help';
import { PageTools } from '../app/menus/page-tools';
import { ownVersion } from '../app/own-version';
import { ownFeed, showAndCheck } from '../app/updates/own-updates';
import { Updates } from '../app/updates/updates';
import { allowedFeeds } from '../bundle-data/allowed-feeds';
import { PermissionAnswers } from '../bundle-data/permission-answers';
import { SceneShares } from '../bundle-data/scene-shares';
import { StoredValues } from '../bundle-data/stored-values';
import { Supervisor } from '../containers/supervisor';
import { Monitor } from '../guards/monitor';
import { NetworkGate } from '../guards/network-gate';
import { watchShellWindows } from '../guards/watchdog';
import { Launchers } from '../launchers/launchers';
import { Library } from '../library/library';
import { InternetSession } from '../network/chromium/internet-session';
import { DesktopChanges } from '../os/changes';
import { OsWatcher } from '../os/watcher';
import { PreferenceStore } from '../preferences/preference-store';
import type { DevServer } from '../serve/dev-server';
import { Offers } from '../shell/install-offers';
import { Printer } from '../shell/printer';
import { Questions } from '../shell/questions';
import { ShellLink } from '../shell/shell-link';
import { ShellWindows } from '../shell/shell-windows';
import { UnsavedWork } from '../shell/unsaved-work';
import { videoSupport } from '../shell/video-support';
import { NoteStore } from '../site/notes/note-store';
import { Sites } from '../site/sites';
import { Badges } from '../site/wares/badges';
import { builtFolders } from '../system/folders';
import { Budget } from '../wallpaper/budget/budget';
import { importServices } from '../wallpaper/imports/services';
import { PlaylistRunner } from '../wallpaper/playlist-runner';
import { Slides } from '../wallpaper/slides/slides';
import { stageWindows } from '../wallpaper/stage-window';
import { Stages } from '../wallpaper/stages';
import { Stills } from '../wallpaper/stills';
import { takeStill } from '../wallpaper/system-still';
import { Wallpapers } from '../wallpaper/wallpapers';
import { DesktopWidgets } from '../widgets/desktop-widgets';

import { equipSession } from './sessions';

/** What exists before any part does. */
interface Groundwork {
  home: string;
  packageRoot: string;
  link: ShellLink;
}

/** Known only in this folder. Every other takes the few parts that it needs. */
export type Parts = ReturnType<typeof createParts>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- It would repeat this list
export function createParts(
  groundwork: Groundwork,
  preferences: PreferenceStore,
  library: Library,
) {
  const { home, packageRoot, link } = groundwork;
  const folders = builtFolders(packageRoot);
  const pageOf = (host: string): Electron.WebContents | undefined => windows.pageOf(host);
  const questions = new Questions(link, pageOf);
  const unsaved = new UnsavedWork(library, questions, link, pageOf);
  const windows = new ShellWindows(folders.preload, link, new Launchers(home), unsaved, () =>
    preferences.current.opensShop ? 'shop' : 'window',
  );
  const canPlay = videoSupport();
  const offers = new Offers(library, windows, canPlay);
  offers.converting.on((progress) => link.sendIfOpen('converting', progress));
  const monitor = new Monitor(library);
  const values = new StoredValues(home);
  const containers = new Supervisor(home, 'desktop');
  const devServers = new Map<string, DevServer>();
  const stages = new Stages(
    library,
    preferences,
    stageWindows(folders.preload, monitor),
    mayHaveGpu(),
  );
  const os = new OsWatcher({ app, nativeImage, nativeTheme, powerMonitor, screen });
  const changes = new DesktopChanges(home);
  const stills = new Stills(path.join(home, 'stills'), changes, (scene, folder) =>
    takeStill(stages, scene, folder),
  );
  const answers = new PermissionAnswers(home);
  const wallpapers = new Wallpapers(stages, preferences, changes, stills, os, (scene) =>
    allowedFeeds(answers, scene).includes('clicks'),
  );
  const slides = new Slides(library, values, () => os.isDark(), canPlay);
  const apps = new AppSessions(home, folders, (own, host): Promise<void> =>
    equipSession(parts, own, host),
  );
  const printer = new Printer(questions);
  const shares = new SceneShares(home);
  const eraser = new BrowserEraser(containers, apps, shares, folders.preload);
  const updates = new Updates(ownVersion(), ownFeed(packageRoot), () =>
    windows.mayCloseAll('restart'),
  );
  const parts = {
    link,
    folders,
    preferences,
    library,
    answers,
    apps,
    shares,
    internet: new InternetSession(),
    windows,
    questions,
    unsaved,
    offers,
    canPlay,
    monitor,
    values,
    containers,
    devServers,
    stages,
    imports: importServices(library, stages, answers, slides),
    sites: new Sites(home, keyringVault),
    badges: new Badges(values),
    notes: new NoteStore(home),
    gate: new NetworkGate(library, containers, devServers),
    watchdog: watchShellWindows(windows, questions),
    forgetting: new BrowserForgetting(library, eraser),
    os,
    wallpapers,
    budget: new Budget(stages, preferences, os),
    playlists: new PlaylistRunner(preferences, stages, wallpapers, windows, os),
    widgets: new DesktopWidgets(library, preferences, windows, link, monitor, os),
    printer,
    tools: new PageTools(apps, preferences, printer, folders.preload),
    files: new FileDialogs(windows, offers, library, preferences),
    updates,
    help: new Help(home, packageRoot, library, link, () => showAndCheck(updates, windows)),
  };
  return parts;
}
