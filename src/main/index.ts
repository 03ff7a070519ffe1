// The one place that makes the main process's parts and connects them.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  app,
  Menu,
  nativeImage,
  nativeTheme,
  powerMonitor,
  screen,
  session,
  type Session,
} from 'electron';
import type { Problem } from '../shared/activity';
import { toFailure } from '../shared/errors';
import type { Snapshot } from '../shared/ipc';
import { handleUnexpected, reportUnexpected } from '../shared/unexpected';
import {
  BUNDLE_SCHEME,
  FILE_ACCESS_PATH,
  LEAVE_PATH,
  PRINT_PATH,
  SHELL_SCHEME,
} from '../shared/urls';
import { describeRestore, finishRestore, isRestoreStaged } from './backup/restore';
import { AppSessions } from './app-sessions/app-sessions';
import { BrowserEraser } from './app-sessions/eraser';
import { BrowserForgetting } from './app-sessions/forgetting';
import { accessCommands } from './handlers/access';
import { appCommands, sessionRoutes } from './handlers/apps';
import { authoringCommands } from './handlers/authoring';
import { backupCommands } from './handlers/backup';
import { catalogCommands } from './handlers/catalogs';
import { containerCommands } from './handlers/containers';
import { outsideCommands } from './handlers/outside';
import { healthCommands } from './handlers/health';
import { libraryCommands } from './handlers/library';
import { inspectionCommands } from './handlers/inspection';
import { sceneCommands } from './handlers/scenes';
import { siteCommands } from './handlers/site';
import { wallpaperCommands } from './handlers/wallpaper';
import { updateCommands } from './handlers/updates';
import { windowCommands } from './handlers/shell';
import { Supervisor } from './containers/supervisor';
import { DesktopClient, serveCommands, mayBeRunning, type DesktopCommands } from './control/socket';
import { DesktopChanges } from './os/changes';
import { FILE_TYPES } from './formats/table';
import { guardContainerPages } from './guards/container-pages';
import { handleDownloads } from './guards/downloads';
import { guardGuests, hearGuests } from './guards/guests';
import { logLostProcesses } from './guards/lost-processes';
import { Monitor } from './guards/monitor';
import { NavigationGuard } from './guards/navigation';
import { NetworkGate } from './guards/network-gate';
import { showPdfBlobs } from './guards/pdf-blobs';
import { PermissionGuard } from './guards/permissions';
import { banUdp, guardNetwork } from './guards/session-network';
import { enterSafeMode, StartupGuard } from './guards/startup-guard';
import { switchOffUnaskedFeatures } from './guards/unasked-features';
import { watchShellWindows } from './guards/watchdog';
import { Launchers } from './launchers/launchers';
import { setUpFirstRun } from './library/first-run';
import { Library } from './library/library';
import { offerContextMenu } from './app/menus/context-menu';
import { FileDialogs } from './app/menus/file-dialogs';
import { Help } from './app/menus/help';
import { showMenuBar } from './app/menus/menu-bar';
import { widgetAndAppItems } from './app/menus/outside-menus';
import { PageTools } from './app/menus/page-tools';
import { showTray } from './app/menus/tray';
import { wallpaperItems } from './app/menus/wallpaper-menu';
import { blockNames } from './network/chromium/name-lookups';
import { InternetSession, signInToProxy } from './network/chromium/internet-session';
import { trustSystemCertificates } from './network/chromium/session-certificates';
import { useTransport } from './network/transport';
import { refreshExtension } from './os/gnome/extension';
import { OsWatcher } from './os/watcher';
import { PreferenceStore } from './preferences/preference-store';
import { bundleScheme, type OwnSession } from './serve/bundle-scheme';
import type { DevServer } from './serve/dev-server';
import { shellScheme } from './serve/shell-scheme';
import { NoteStore } from './site/notes/note-store';
import { createRestApi } from './site/rest-api';
import { Sites } from './site/sites';
import { StoredValues } from './bundle-data/stored-values';
import { Badges } from './site/wares/badges';
import { exitCleanlyWithDisplay } from './app/display-loss';
import { explainAndExit } from './app/failed-start';
import { configureGraphics, mayHaveGpu, needsRestartForWebGl } from './app/graphics';
import { keyringVault } from './app/keyring';
import { Lifetime, stopContainersOnQuit } from './app/lifetime';
import { announceStillRunning } from './app/notifications/still-running';
import { showSystemNotification } from './app/notifications/system-notification';
import { announceTooHeavy } from './app/notifications/too-heavy';
import { announceNeeds } from './app/notifications/wallpaper-needs';
import { ownVersion } from './app/own-version';
import { restart } from './app/restart';
import { registerSchemes } from './app/schemes';
import { claimSingleInstance, type OpenListener } from './app/single-instance';
import { announceUpdate, ownFeed, showAndCheck } from './app/updates/own-updates';
import { checkWhileAgreed } from './app/updates/schedule';
import { Updates } from './app/updates/updates';
import { diskFull, isDiskFull, noRoomAt } from './storage/disk-full';
import { claimFolder } from './storage/electron-record';
import { allowedFeeds } from './bundle-data/allowed-feeds';
import { PermissionAnswers } from './bundle-data/permission-answers';
import { SceneShares } from './bundle-data/scene-shares';
import { builtFolders, homeFolder } from './system/folders';
import { APP_ID } from './system/identity';
import { hasFlag } from './system/launch-flags';
import { Log } from './system/log';
import { onUserWarning } from './system/user-warning';
import { Budget } from './wallpaper/budget/budget';
import { measureSpenders } from './wallpaper/budget/spenders';
import { importServices } from './wallpaper/imports/services';
import { wasStartedAtLogin } from './app/login/login-item';
import { followStartAtLogin } from './app/login/start-at-login';
import { PlaylistRunner } from './wallpaper/playlist-runner';
import { Screensaver } from './wallpaper/screensaver';
import { screensaverSystem } from './wallpaper/screensaver-system';
import { Slides } from './wallpaper/slides/slides';
import { followSound } from './wallpaper/sound';
import { stageWindows } from './wallpaper/stage-window';
import { Stages } from './wallpaper/stages';
import { Stills } from './wallpaper/stills';
import { takeStill } from './wallpaper/system-still';
import { Wallpapers } from './wallpaper/wallpapers';
import { followWallpaperInWindow } from './wallpaper/window-scene';
import { DesktopWidgets } from './widgets/desktop-widgets';
import { openFromLauncher } from './shell/app-identity';
import { Offers } from './shell/install-offers';
import { videoSupport } from './shell/video-support';
import { Printer } from './shell/printer';
import { Questions } from './shell/questions';
import { ShellLink } from './shell/shell-link';
import { ShellWindows } from './shell/shell-windows';
import { UnsavedWork } from './shell/unsaved-work';

/** Menus come a little late, so that they never stand between a launch and its first frame. */
const MENU_DELAY_MS = 500;

const home = homeFolder();
const packageRoot = fileURLToPath(new URL('../..', import.meta.url));
const folders = builtFolders(packageRoot);
const log = new Log(home, 'desktop', packageRoot);
const link = new ShellLink();

app.setPath('userData', home);
// Windows ties our windows and notifications to the Start menu's shortcut by this.
if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
blockNames(hasFlag('smoke') ? '*' : undefined);
switchOffUnaskedFeatures();
registerSchemes();
// Electron's default menu takes time to build.
Menu.setApplicationMenu(null);
handleUnexpected((thrown) => log.error(thrown));
// Electron would show a dialog that stops everything, the wallpaper too, until it is answered.
process.on('uncaughtException', reportUnexpected);
process.on('unhandledRejection', reportUnexpected);
onUserWarning((text) => link.notify(text));

const onLaunch = claimSingleInstance();
const fail = (error: unknown): void => explainAndExit(diskFull(home, error) ?? error, log);
// Electron holds back `ready` until this module has finished, so only the first step is awaited.
if (onLaunch) await prepareFolder().then(() => void start(onLaunch).catch(fail), fail);
// Chromium cannot make its lock on a full disk, and reports that as if another desktop had it.
else if (isDiskFull(home) && !(await new DesktopClient(home).isRunning())) fail(noRoomAt(home));
else app.exit();

/** Before Chromium opens anything in it. */
async function prepareFolder(): Promise<void> {
  if (mayBeRunning(home)) log.note('The last run was killed, or its main process crashed.');
  if (isRestoreStaged(home)) link.notify(describeRestore(finishRestore(home)));
  await claimFolder(home, process.versions.electron);
}

async function start(onLaunch: (listener: OpenListener) => void): Promise<void> {
  const preferences = new PreferenceStore(home);
  configureGraphics(preferences.current);
  const parts = createParts(preferences, await Library.open(home));
  const { library, windows, monitor, watchdog, containers, offers } = parts;
  logLostProcesses(log, monitor.problems);
  tellShellOfChanges(parts);
  containers.takeOverAll(library.bundles);
  library.changed.on((bundles) => void containers.follow(bundles));
  stopContainersOnQuit(containers);

  if (preferences.isFirstRun && !hasFlag('smoke') && !hasFlag('dev')) {
    await setUpFirstRun(library, preferences, folders.starters);
  }
  // Before any wallpaper starts. A later launch can ask for it too.
  if (hasFlag('safeMode')) enterSafeMode(preferences, windows);
  else if (!hasFlag('dev')) {
    const guard = new StartupGuard(preferences, library);
    guard.skipWhatBrokeLastStart();
    void windows.openedOrClosed.next().then(() => guard.watch(monitor, watchdog));
  }
  await app.whenReady();

  const lifetime = new Lifetime(windows, parts.wallpapers, preferences, parts.widgets);
  parts.updates.installed.on(() => lifetime.leave());
  await serveAndGuard(parts);
  app.on('quit', library.follow());
  library.changed.on(() => void parts.forgetting.catchUp());
  await parts.forgetting.catchUp().catch(reportUnexpected);
  runInBackground(parts, lifetime);
  keepMenusCurrent(parts);
  const terminalCommands = answerCommands(parts, lifetime);
  parts.widgets.start();

  let staysHidden = hasFlag('background') || wasStartedAtLogin();
  onLaunch(({ files, isSafeMode, isFromCli, slug }) => {
    if (isSafeMode) enterSafeMode(preferences, windows);
    if (slug) openFromLauncher(library, windows, slug);
    else if (!staysHidden || files.length > 0) {
      if (isFromCli) windows.show();
      else windows.showFront();
    }
    staysHidden = false;
    void offers.offerPaths(files);
  });
  await exitCleanlyWithDisplay().catch(reportUnexpected);
  app.on('quit', await serveCommands(home, terminalCommands));
}

/** Known only in this file. Every other takes the few parts that it needs. */
type Parts = ReturnType<typeof createParts>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- It would repeat this list
function createParts(preferences: PreferenceStore, library: Library) {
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

function tellShellOfChanges(parts: Parts): void {
  const { library, preferences, windows, watchdog, monitor, containers, sites } = parts;
  library.changed.on((bundles) => link.sendIfOpen('bundles', bundles));
  preferences.changed.on(({ change, by }) => link.sendIfOpen('preferences', change, by));
  windows.openedOrClosed.on(() => {
    link.sendIfOpen('poppedOut', windows.poppedOut);
    link.sendIfOpen('windowOpen', Boolean(windows.current));
  });
  watchdog.changed.on((news) => link.sendIfOpen('frameHealth', news));
  monitor.logChanged.on((errors) => link.sendIfOpen('errors', errors));
  containers.changed.on(() => link.sendIfOpen('containers', containers.statuses));
  sites.changed.on(() => link.sendIfOpen('siteChanged', null));
  sites.editRequested.on((route) => windows.showAndSend('editPost', { route }, 'window'));
  parts.badges.changed.on((counts) => link.sendIfOpen('badges', counts));
  parts.gate.blocked.on((news) => link.sendIfOpen('blocked', news));
  parts.wallpapers.changed.on((status) => link.sendIfOpen('wallpaper', status));
  parts.updates.changed.on((status) => link.sendIfOpen('updateStatus', status));
  parts.stages.lowered.on((lowering) => link.sendIfOpen('lowering', lowering));
  link.pageLost.on(() => link.page('window') ?? link.page('shop') ?? parts.offers.declineAll());
}

/** What a new page of the shell starts from. The events above tell it of all that follows. */
function snapshotOf(parts: Parts): Snapshot {
  const ownExtensions = FILE_TYPES.map(({ extension }) => extension);
  return {
    bundles: parts.library.bundles,
    preferences: parts.preferences.current,
    system: {
      mayHaveGpu: mayHaveGpu(),
      needsRestartForWebGl: needsRestartForWebGl(),
      ownExtensions,
    },
    wallpaper: parts.wallpapers.status(),
    power: parts.os.power,
    lowering: parts.stages.lowering,
    poppedOut: parts.windows.poppedOut,
    isWindowOpen: Boolean(parts.windows.current),
    errors: parts.monitor.log,
    containers: parts.containers.statuses,
    update: parts.updates.status,
  };
}

async function serveAndGuard(parts: Parts): Promise<void> {
  const { library, apps, gate, questions, internet } = parts;
  useTransport((url, request) => internet.send(url, request));
  app.on('login', signInToProxy);
  const navigation = new NavigationGuard(library, apps, gate, questions, parts.unsaved, (page) =>
    parts.stages.sceneIn(page),
  );
  app.on('web-contents-created', (_, page) => {
    navigation.guard(page);
    parts.unsaved.hearInput(page, apps.hostOf(page.session));
    guardGuests(page, library, apps, folders.preload);
    hearGuests(page, apps, link);
    banUdp(page);
    offerContextMenu(page, apps);
    showPdfBlobs(page, apps);
    parts.tools.follow(page);
  });
  session.defaultSession.protocol.handle(SHELL_SCHEME, shellScheme(folders.pages));
  guardContainerPages(session.defaultSession);
  await equipSession(parts, session.defaultSession);
}

/** For the shell's session, which widgets and scenes share, or for the session of the app at `host`. */
async function equipSession(parts: Parts, given: Session, host?: string): Promise<void> {
  const {
    library,
    preferences,
    monitor,
    questions,
    values,
    sites,
    badges,
    devServers,
    gate,
    answers,
  } = parts;
  const report = (problem: Problem): void => monitor.problems.emit(problem);
  const permissions = new PermissionGuard(library, preferences, answers, questions, host);
  const own: OwnSession | undefined =
    host === undefined
      ? undefined
      : {
          host,
          routes: {
            ...sessionRoutes(given, host, answers),
            [FILE_ACCESS_PATH]: permissions.answerFileCall,
            [LEAVE_PATH]: (request) => parts.unsaved.answerLinkCall(request, host),
            [PRINT_PATH]: (request) => parts.printer.answer(request, given, library.atHost(host)),
          },
          onRedirect: (url) => gate.mayReach(host, url) || gate.tellOfBlocked(host, url),
        };
  const handler = bundleScheme(
    {
      library,
      folders,
      values,
      devServers,
      report,
      imports: parts.imports,
      shares: parts.shares,
      restApi: createRestApi({ values, sites, badges, notes: parts.notes, report }),
      showDialog: (bundle, asked) => questions.showDialog(bundle, asked),
    },
    own,
  );
  for (const scheme of own ? [BUNDLE_SCHEME, 'http'] : [BUNDLE_SCHEME])
    given.protocol.handle(scheme, handler);
  permissions.guard(given);
  handleDownloads(given, (text) => questions.tell(library.atHost(host), text));
  trustSystemCertificates(given);
  await guardNetwork(given, gate, parts.internet, host);
}

/** What goes on with or without the shell's window. */
function runInBackground(parts: Parts, lifetime: Lifetime): void {
  const { preferences, stages, wallpapers, playlists, windows } = parts;
  followWallpaperInWindow(preferences, wallpapers, parts.os);
  parts.os.followPower(() => link.sendIfOpen('power', parts.os.power));
  playlists.start();
  wallpapers.start((error) => link.notify(toFailure(error).message));
  const screensaver = new Screensaver(stages, preferences, screensaverSystem(stages, parts.os));
  screensaver.gaveUp.on(() => lifetime.quitIfIdle());
  // An author must see a bundle as it is.
  if (!hasFlag('smoke') && !hasFlag('dev') && process.env.ODDSHELL_BUDGET !== 'off')
    parts.budget.start(measureSpenders(parts));
  wallpapers.retried.on(() => parts.budget.retry());
  announceTooHeavy(parts, link, showSystemNotification);
  followStartAtLogin(preferences);
  announceNeeds(parts, showSystemNotification);
  announceStillRunning(parts, lifetime, showSystemNotification);
  checkWhileAgreed(parts.updates, preferences, (release) =>
    announceUpdate(release, windows, link, showSystemNotification),
  );
  refreshExtension().catch(reportUnexpected);

  followSound(parts, link, folders.preload);
}

function keepMenusCurrent(parts: Parts): void {
  const { library, preferences, wallpapers, windows, files, help, widgets } = parts;
  const items = (): Electron.MenuItemConstructorOptions[] => wallpaperItems(parts);
  const timer = setTimeout(() => {
    const listed = widgetAndAppItems(library, preferences, widgets, windows);
    showTray([...listed, { type: 'separator' }, ...items()], windows);
    showMenuBar({
      files,
      help,
      wallpaperItems: items(),
      tools: parts.tools,
      onPageTool: (name) => link.sendToFocused('pageTool', name),
      onShortcut(name) {
        if (windows.all.length === 0) windows.showFront();
        link.sendToFocused('shortcut', name);
      },
    });
  }, MENU_DELAY_MS);
  library.changed.on(() => timer.refresh());
  wallpapers.changed.on(() => timer.refresh());
  preferences.onChange(
    ['widgets', 'favorites', 'startAtLogin', 'playlists', 'playlist', 'spansDisplays'],
    () => timer.refresh(),
  );
}

/** Serves the shell's commands, and gives those of the CLI. Where both ask the same, one handler answers. */
function answerCommands(parts: Parts, lifetime: Lifetime): DesktopCommands {
  const {
    library,
    preferences,
    windows,
    questions,
    offers,
    monitor,
    watchdog,
    containers,
    stages,
  } = parts;
  const forBoth = {
    ...windowCommands(library, windows, questions, parts.unsaved),
    ...wallpaperCommands(parts, lifetime),
    ...outsideCommands(library, parts.widgets, windows, lifetime),
    ...containerCommands(library, containers, offers),
    ...sceneCommands(parts, link),
    ...backupCommands(library, windows, questions, parts.apps, lifetime),
    ...accessCommands(parts, link),
    savePreferences: preferences.update.bind(preferences),
  };
  link.serve({
    ...forBoth,
    ...libraryCommands(parts, link),
    ...appCommands(library, parts.apps, parts.forgetting),
    ...catalogCommands(library, offers),
    ...siteCommands(library, parts),
    ...healthCommands(monitor, watchdog),
    ...updateCommands(parts.updates),
    start: () => snapshotOf(parts),
    applyPageTool: (name, host, area) => parts.tools.useOnGuest(name, host, area),
    chooseFiles: () => parts.files.chooseFiles(),
    exportWorkspace: () => parts.files.exportWorkspace(),
    restart: () => restart(lifetime),
    help: (topic) => parts.help[topic](),
  });
  return {
    ...forBoth,
    ...inspectionCommands(library, preferences, windows, monitor),
    ...authoringCommands({ ...parts, link }, stages),
    canPlay: parts.canPlay,
    quit: () => lifetime.leave(),
  };
}
