import { Lifetime } from '../app/lifetime';
import { restart } from '../app/restart';
import { type DesktopCommands } from '../control/socket';
import { accessCommands } from '../handlers/access';
import { appCommands } from '../handlers/apps';
import { authoringCommands } from '../handlers/authoring';
import { backupCommands } from '../handlers/backup';
import { catalogCommands } from '../handlers/catalogs';
import { containerCommands } from '../handlers/containers';
import { healthCommands } from '../handlers/health';
import { inspectionCommands } from '../handlers/inspection';
import { libraryCommands } from '../handlers/library';
import { outsideCommands } from '../handlers/outside';
import { sceneCommands } from '../handlers/scenes';
import { windowCommands } from '../handlers/shell';
import { siteCommands } from '../handlers/site';
import { updateCommands } from '../handlers/updates';
import { wallpaperCommands } from '../handlers/wallpaper';

import { snapshotOf } from './news';
import type { Parts } from './parts';

/** Serves the shell's commands, and gives those of the CLI. Where both ask the same, one handler answers. */
export function answerCommands(parts: Parts, lifetime: Lifetime): DesktopCommands {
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
    link,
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
    ...authoringCommands(parts, stages),
    canPlay: parts.canPlay,
    quit: () => lifetime.leave(),
  };
}
