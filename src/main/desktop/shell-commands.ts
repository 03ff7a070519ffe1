import { dialog } from 'electron';
import type { Services } from './services';
import type { CommandHandlers } from './shell-link';
import { siteCommands } from './site-commands';

export function shellCommands(services: Services): CommandHandlers {
  const { library, preferences, monitor, window, offers, questions, watchdog } = services;
  return {
    ...siteCommands(services),
    start: () => ({ bundles: library.bundles, preferences: preferences.current }),
    savePreferences: (change) => preferences.update(change, 'shell'),
    chooseFiles: () => chooseFiles(services),
    offerFile: (fileName, bytes) => offers.offerBytes(fileName, bytes),
    acceptOffer: (id, replacing) => offers.accept(id, replacing),
    declineOffer: (id) => offers.decline(id),
    removeBundle(slug) {
      library.onDisk.remove(slug);
      library.refresh();
    },
    setAccess(slug, change) {
      library.onDisk.setAccess(slug, change);
      library.refresh();
    },
    answer: (id, answer) => questions.answer(id, answer),
    reportMilestone: (slug, milestone) => monitor.milestones.emit({ slug, milestone }),
    reportProblem: (problem) => monitor.problems.emit(problem),
    killFrame: (host) => watchdog.killHung(host),
    readyToClose: () => window.readyToClose.emit(),
  };
}

export async function chooseFiles({ window, offers }: Services): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window.show(), {
    title: 'Install bundles',
    buttonLabel: 'Choose',
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Bundles', extensions: ['wp', 'WP', 'wpbundle'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  await offers.offerPaths(filePaths);
}
