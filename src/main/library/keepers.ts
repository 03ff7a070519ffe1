import { rmSync } from 'node:fs';
import { containerAccessKeeper } from '../containers/settings';
import { mayBeRunning } from '../control/socket';
import { notesKeeper } from '../site/notes/note-store';
import { siteAccessKeeper } from '../site/own-site/access-store';
import { storedValuesKeeper } from '../bundle-data/stored-values';
import type { Keeper } from '../storage/keeper';
import { partitionFolder } from '../storage/partitions';
import { permissionsKeeper } from '../bundle-data/permission-answers';
import { launcherKeeper } from '../launchers/launchers';

/** A desktop has its partitions open, and so empties them itself. */
const partitionKeeper = (home: string): Keeper => ({
  forgetData({ host }) {
    if (!mayBeRunning(home)) rmSync(partitionFolder(home, host), { recursive: true, force: true });
  },
});

/** Every store in the data folder that keeps something for a bundle. */
export function keepersIn(home: string): Keeper[] {
  return [
    storedValuesKeeper,
    notesKeeper,
    siteAccessKeeper,
    containerAccessKeeper,
    permissionsKeeper,
    partitionKeeper,
    launcherKeeper,
  ].map((keeper) => keeper(home));
}
