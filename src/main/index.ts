// Starts the desktop's process, in order. wiring/ makes its parts and connects them.
import { app, Menu } from 'electron';
import { fileURLToPath } from 'node:url';
import { handleUnexpected, reportUnexpected } from '../shared/unexpected';
import { exitCleanlyWithDisplay } from './app/display-loss';
import { explainAndExit } from './app/failed-start';
import { configureGraphics } from './app/graphics';
import { Lifetime, stopContainersOnQuit } from './app/lifetime';
import { wasStartedAtLogin } from './app/login/login-item';
import { registerSchemes } from './app/schemes';
import { claimSingleInstance, type OpenListener } from './app/single-instance';
import { describeRestore, finishRestore, isRestoreStaged } from './backup/restore';
import { DesktopClient, mayBeRunning, serveCommands } from './control/socket';
import { logLostProcesses } from './guards/lost-processes';
import { enterSafeMode, StartupGuard } from './guards/startup-guard';
import { switchOffUnaskedFeatures } from './guards/unasked-features';
import { setUpFirstRun } from './library/first-run';
import { Library } from './library/library';
import { blockNames } from './network/chromium/name-lookups';
import { PreferenceStore } from './preferences/preference-store';
import { openFromLauncher } from './shell/app-identity';
import { ShellLink } from './shell/shell-link';
import { diskFull, isDiskFull, noRoomAt } from './storage/disk-full';
import { claimFolder } from './storage/electron-record';
import { homeFolder } from './system/folders';
import { APP_ID } from './system/identity';
import { hasFlag } from './system/launch-flags';
import { Log } from './system/log';
import { onUserWarning } from './system/user-warning';
import { runInBackground } from './wiring/background';
import { answerCommands } from './wiring/commands';
import { keepMenusCurrent } from './wiring/menus';
import { tellShellOfChanges } from './wiring/news';
import { createParts } from './wiring/parts';
import { serveAndGuard } from './wiring/sessions';

const home = homeFolder();
const packageRoot = fileURLToPath(new URL('../..', import.meta.url));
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
  const parts = createParts({ home, packageRoot, link }, preferences, await Library.open(home));
  const { library, windows, monitor, watchdog, containers, offers } = parts;
  logLostProcesses(log, monitor.problems);
  tellShellOfChanges(parts);
  containers.takeOverAll(library.bundles);
  library.changed.on((bundles) => void containers.follow(bundles));
  stopContainersOnQuit(containers);

  if (preferences.isFirstRun && !hasFlag('smoke') && !hasFlag('dev')) {
    await setUpFirstRun(library, preferences, parts.folders.starters);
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
