// The one place that wires the main process together.
import { fileURLToPath } from 'node:url';
import { app, dialog, Menu, session } from 'electron';
import type { Problem } from '../shared/activity';
import { messageOf } from '../shared/errors';
import { BUNDLE_SCHEME, SHELL_SCHEME } from '../shared/urls';
import { Library } from './bundles/library';
import { LiveLibrary } from './bundles/live-library';
import { serveCommands } from './common/control';
import { builtFolders, homeFolder } from './common/folders';
import { LAUNCH_FLAGS } from './common/launch-flags';
import { iconsCoveredOn } from './common/linux-desktops';
import { SET_ASIDE_WARNING } from './common/set-aside';
import { cliCommands } from './desktop/cli-commands';
import { connectShell } from './desktop/connect-shell';
import { offerContextMenu } from './desktop/context-menu';
import { handleDownloads } from './desktop/downloads';
import { furnishDesktop } from './desktop/first-run';
import { configureGraphics, mayHaveGpu } from './desktop/graphics';
import { guardNavigation } from './desktop/guards';
import { Monitor } from './desktop/monitor';
import { blockNames, closeNetwork } from './desktop/network-gate';
import { Offers } from './desktop/offers';
import { claimSingleInstance, type OpenListener } from './desktop/opened-files';
import { guardPermissions } from './desktop/permissions';
import { PreferenceStore } from './desktop/preference-store';
import { Questions } from './desktop/questions';
import { registerSchemes } from './desktop/schemes';
import type { Services } from './desktop/services';
import { ShellLink } from './desktop/shell-link';
import { ShellWindows } from './desktop/shell-windows';
import { guardStartup, NOTHING_RUNNING } from './desktop/startup-guard';
import { Watchdog } from './desktop/watchdog';
import { bundleScheme } from './serve/bundle-scheme';
import { shellScheme } from './serve/shell-scheme';
import { createRestApi } from './site/rest-api';
import { StoredValues } from './site/stored-values';
import { runInBackground } from './wallpaper/background';
import { wasStartedAtLogin } from './wallpaper/login-item';
import { Stages } from './wallpaper/stages';
import { Wallpapers } from './wallpaper/wallpapers';

const home = homeFolder();
const folders = builtFolders(fileURLToPath(new URL('../..', import.meta.url)));
const isSmokeTest = process.argv.includes(LAUNCH_FLAGS.smoke);

app.setPath('userData', home);
blockNames(isSmokeTest ? '*' : undefined);
registerSchemes();

const onLaunch = claimSingleInstance();
// Not awaited: Electron holds back `ready` until this module has finished.
if (onLaunch) start(onLaunch).catch(explainAndExit);
else app.exit();

async function start(onLaunch: (listener: OpenListener) => void): Promise<void> {
  const services = createServices();
  const { library, preferences, link, window, offers } = services;
  process.on('warning', ({ name, message }) => {
    if (name === SET_ASIDE_WARNING)
      link.send('notice', { text: message, staysUntilDismissed: true });
  });
  if (process.argv.includes(LAUNCH_FLAGS.safeMode)) {
    preferences.overrideForThisRun(NOTHING_RUNNING);
    link.send('notice', {
      text: 'Safe mode: no bundle was started. Your desktop comes back next time.',
      staysUntilDismissed: true,
    });
  } else guardStartup(services);
  configureGraphics(preferences.current);
  // Ours comes later, and Electron's default one takes time to build.
  Menu.setApplicationMenu(null);
  if (preferences.isFirstRun && !isSmokeTest) {
    await furnishDesktop(library, preferences, folders.starters);
  }
  await app.whenReady();

  await closeNetwork(session.defaultSession, library);
  serveAndGuard(services);
  connectShell(services);
  app.on('will-quit', library.follow());
  runInBackground(services, folders.preload);
  let staysHidden = process.argv.includes(LAUNCH_FLAGS.background) || wasStartedAtLogin();
  onLaunch((files) => {
    if (!staysHidden || files.length > 0) window.show();
    staysHidden = false;
    void offers.offerPaths(files);
  });
  app.on('will-quit', await serveCommands(home, cliCommands(services)));
}

function createServices(): Services {
  const library = new LiveLibrary(new Library(home));
  const link = new ShellLink();
  const window = new ShellWindows(folders.preload, link);
  const questions = new Questions(link);
  const preferences = new PreferenceStore(home);
  const monitor = new Monitor(library);
  const system = { mayHaveGpu: mayHaveGpu(), iconsCoveredOn: iconsCoveredOn() };
  const stages = new Stages(library, preferences, monitor, folders.preload, system.mayHaveGpu);
  return {
    library,
    link,
    window,
    questions,
    preferences,
    monitor,
    system,
    stages,
    home,
    values: new StoredValues(home),
    wallpapers: new Wallpapers(stages, preferences),
    offers: new Offers(library, link),
    watchdog: new Watchdog(
      () => window.all.flatMap(({ webContents }) => webContents.mainFrame.frames),
      (host) => questions.isWaitingOn(host),
    ),
  };
}

function serveAndGuard({ library, preferences, monitor, link, questions, values }: Services): void {
  const { defaultSession } = session;
  const report = (problem: Problem): void => monitor.problems.emit(problem);
  defaultSession.protocol.handle(SHELL_SCHEME, shellScheme(folders.pages));
  defaultSession.protocol.handle(
    BUNDLE_SCHEME,
    bundleScheme({
      library,
      folders,
      values,
      report,
      restApi: createRestApi(values, report),
      showDialog: (bundle, asked) => questions.showDialog(bundle, asked),
    }),
  );
  guardPermissions(defaultSession, library, preferences, questions);
  handleDownloads(defaultSession, link);
  app.on('web-contents-created', (_, contents) => {
    guardNavigation(contents, library, questions);
    offerContextMenu(contents);
  });
}

function explainAndExit(error: unknown): void {
  console.error(messageOf(error));
  dialog.showErrorBox('Oddshell cannot start', messageOf(error));
  app.exit(1);
}
