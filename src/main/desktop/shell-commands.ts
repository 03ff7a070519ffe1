import { dialog } from 'electron';
import { setSystemStill } from '../wallpaper/system-still';
import type { Services } from './services';
import type { CommandHandlers } from './shell-link';

export function shellCommands(services: Services): CommandHandlers {
  const { library, preferences, monitor, window, offers, questions, watchdog, wallpapers } =
    services;
  return {
    start: () => ({
      bundles: library.bundles,
      preferences: preferences.current,
      system: services.system,
      wallpaper: wallpapers.status(),
    }),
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
    setWallpaper: (slug, display) => wallpapers.set(slug, display),
    setSystemStill: (slug) => setSystemStill(services.stages, slug, services.home),
    controlWallpaper: (action) => wallpapers.control(action),
    readyToClose: () => window.readyToClose.emit(),
  };
}

export async function chooseFiles({ window, offers }: Services): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window.show(), {
    title: 'Install bundles',
    buttonLabel: 'Choose',
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Bundles', extensions: ['wp', 'WP'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  await offers.offerPaths(filePaths);
}
