import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, dialog, session } from 'electron';
import { describeLeftOut, foldersLeftOut } from '../backup/left-out';
import { stageRestore } from '../backup/restore';
import type { AppSessions } from '../app-sessions/app-sessions';
import type { Lifetime } from '../app/lifetime';
import { restart } from '../app/restart';
import type { Library } from '../library/library';
import type { Questions } from '../shell/questions';
import { saveDialog } from '../shell/save-dialog';
import type { ShellWindows } from '../shell/shell-windows';
import type { ShellHandlers, TerminalHandlers } from './handlers';

type Handlers = ShellHandlers<'backUp' | 'restore'> & TerminalHandlers<'flushStorage'>;

const FILTERS = [{ name: 'Backups', extensions: ['zip'] }];
/** Chromium starts writing at once, but does not say when it has finished. */
const FLUSH_MS = 500;

export function backupCommands(
  library: Library,
  windows: ShellWindows,
  questions: Questions,
  apps: AppSessions,
  lifetime: Lifetime,
): Handlers {
  const { home } = library;

  async function flushStorage(): Promise<void> {
    for (const each of [session.defaultSession, ...apps.all]) {
      each.flushStorageData();
      await each.cookies.flushStore();
    }
    await sleep(FLUSH_MS);
  }

  return {
    flushStorage,

    async backUp() {
      const name = `Oddshell backup ${new Date().toISOString().slice(0, 10)}.zip`;
      const { canceled, filePath } = await dialog.showSaveDialog(
        windows.showFront(),
        saveDialog('Back up', 'documents', name, FILTERS),
      );
      if (canceled) return;
      await flushStorage();
      await (await import('../backup/backup')).writeBackup(home, filePath);
      const leftOut = describeLeftOut(foldersLeftOut(library));
      windows.showAndSend('notice', {
        text: `Saved ${path.basename(filePath)}. ${leftOut}`.trim(),
      });
    },

    async restore() {
      const chosen = await dialog.showOpenDialog(windows.showFront(), {
        title: 'Restore',
        defaultPath: app.getPath('documents'),
        properties: ['openFile'],
        filters: FILTERS,
      });
      const [file] = chosen.filePaths;
      if (file === undefined) return;
      const isAgreed = await questions.confirm('restore', {
        title: `Restore ${path.basename(file)}?`,
        message:
          'Oddshell restarts with its bundles, settings and data, and the access that they had. What is here now is set aside, not deleted.',
        acceptLabel: 'Restore and restart',
      });
      if (!isAgreed) return;
      await restart(lifetime, () =>
        stageRestore(home, file, () => Promise.resolve(process.versions.electron)),
      );
    },
  };
}
