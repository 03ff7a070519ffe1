import { shell } from 'electron';
import type { UpdateCommands } from '../../shared/update-ipc';
import type { Updates } from '../app/updates/updates';
import type { ShellHandlers } from './handlers';

export function updateCommands(updates: Updates): ShellHandlers<keyof UpdateCommands> {
  return {
    downloadUpdate: () => updates.download(),
    cancelUpdate: () => updates.cancelDownload(),
    installUpdate: () => updates.install(),
    async openReleasePage() {
      const { status } = updates;
      if (status.stage === 'byHand') await shell.openExternal(status.page);
    },
  };
}
