// The one place that wires the main process together.
import { fileURLToPath } from 'node:url';
import { app, dialog, session } from 'electron';
import type { Problem } from '../shared/activity';
import { messageOf } from '../shared/errors';
import { BUNDLE_SCHEME, SHELL_SCHEME } from '../shared/urls';
import { Library } from './bundles/library';
import { LiveLibrary } from './bundles/live-library';
import { serveCommands } from './common/control';
import { builtFolders, homeFolder } from './common/folders';
import { LAUNCH_FLAGS } from './common/launch-flags';
import { cliCommands } from './desktop/cli-commands';
import { handleDownloads } from './desktop/downloads';
import { furnishDesktop } from './desktop/first-run';
import { guardNavigation, guardRequests } from './desktop/guards';
import { installMenu } from './desktop/menu';
import { Monitor } from './desktop/monitor';
import { Offers } from './desktop/offers';
import { claimSingleInstance, type OpenListener } from './desktop/opened-files';
import { guardPermissions } from './desktop/permissions';
import { PreferenceStore } from './desktop/preference-store';
import { Questions } from './desktop/questions';
import { registerSchemes } from './desktop/schemes';
import type { Services } from './desktop/services';
import { shellCommands } from './desktop/shell-commands';
import { ShellLink } from './desktop/shell-link';
import { ShellWindow } from './desktop/shell-window';
import { connectSites, keyringVault } from './desktop/site-commands';
import { Watchdog } from './desktop/watchdog';
import { bundleScheme } from './serve/bundle-scheme';
import { shellScheme } from './serve/shell-scheme';
import { createRestApi } from './site/rest-api';
import { Sites } from './site/sites';
import { StoredValues } from './site/stored-values';
import { Badges } from './site/wares/badges';

const home = homeFolder();
const folders = builtFolders(fileURLToPath(new URL('../..', import.meta.url)));
const isSmokeTest = process.argv.includes(LAUNCH_FLAGS.smoke);

app.setPath('userData', home);
if (isSmokeTest) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
registerSchemes();

const onLaunch = claimSingleInstance();
// Not awaited: Electron holds back `ready` until this module has finished.
if (onLaunch) start(onLaunch).catch(explainAndExit);
else app.exit();

async function start(onLaunch: (listener: OpenListener) => void): Promise<void> {
  const services = createServices();
  const { library, preferences, link, window, offers } = services;
  if (preferences.isFirstRun && !isSmokeTest) {
    await furnishDesktop(library, preferences, folders.starters);
  }
  await app.whenReady();

  installMenu(services);
  serveAndGuard(services);
  connectShell(services);
  connectSites(services);
  app.on('will-quit', library.follow());
  onLaunch((files) => {
    window.show();
    void offers.offerPaths(files);
  });
  if (preferences.setAsideAs) {
    const text = `Your settings were damaged, so Oddshell has started afresh. The old file is ${preferences.setAsideAs}.`;
    link.send('notice', { text, staysUntilDismissed: true });
  }
  app.on('will-quit', await serveCommands(home, cliCommands(services)));
}

function createServices(): Services {
  const library = new LiveLibrary(new Library(home));
  const link = new ShellLink();
  const window = new ShellWindow(folders.preload, link);
  const questions = new Questions(link);
  const values = new StoredValues(home);
  return {
    values,
    sites: new Sites(home, keyringVault),
    badges: new Badges(values),
    library,
    link,
    window,
    questions,
    preferences: new PreferenceStore(home),
    monitor: new Monitor(),
    offers: new Offers(library, link),
    watchdog: new Watchdog(
      () => window.current?.webContents.mainFrame.frames ?? [],
      (host) => questions.isWaitingOn(host),
    ),
  };
}

function serveAndGuard(services: Services): void {
  const { library, preferences, monitor, link, questions, values } = services;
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
      restApi: createRestApi({ ...services, report }),
      showDialog: (bundle, asked) => questions.showDialog(bundle, asked),
    }),
  );
  guardRequests(defaultSession, library);
  guardPermissions(defaultSession, library, preferences, questions);
  handleDownloads(defaultSession, link);
  app.on('web-contents-created', (_, contents) => guardNavigation(contents, library, questions));
}

function connectShell(services: Services): void {
  const { library, preferences, link, window, questions, watchdog } = services;
  link.serve(shellCommands(services));
  library.changed.on((bundles) => link.sendIfOpen('bundles', bundles));
  preferences.changed.on(({ change, by }) => {
    if (by !== 'shell') link.sendIfOpen('preferences', change);
  });
  watchdog.changed.on((news) => link.sendIfOpen('frameHealth', news));
  window.opened.on((opened) => {
    const stopWatching = watchdog.watch();
    opened.on('closed', () => {
      stopWatching();
      questions.cancelAll();
    });
  });
}

function explainAndExit(error: unknown): void {
  console.error(messageOf(error));
  dialog.showErrorBox('Oddshell cannot start', messageOf(error));
  app.exit(1);
}
