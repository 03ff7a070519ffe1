// What the shell's pages are told.
import type { Snapshot } from '../../shared/ipc';
import { mayHaveGpu, needsRestartForWebGl } from '../app/graphics';
import { FILE_TYPES } from '../formats/table';

import type { Parts } from './parts';

export function tellShellOfChanges(parts: Parts): void {
  const { library, preferences, windows, watchdog, monitor, containers, sites, link } = parts;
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
export function snapshotOf(parts: Parts): Snapshot {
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
