import type { OwnEntry } from '../../shared/outside-ipc';
import { isInstalledProgram } from '../system/own-program';
import type { Launchers } from './launchers';

export function ownEntryIn(launchers: Launchers): OwnEntry {
  if (isInstalledProgram()) return 'installed';
  return launchers.pathOf(null) ? 'added' : 'absent';
}
