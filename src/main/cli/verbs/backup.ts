import path from 'node:path';
import { CodedError } from '../../../shared/errors';
import { writeBackup } from '../../backup/backup';
import { describeLeftOut, foldersLeftOut } from '../../backup/left-out';
import { describeRestore, finishRestore, stageRestore } from '../../backup/restore';
import { DesktopClient } from '../../control/socket';
import { versionOf } from '../../electron-runtime/electron-runtime';
import { confirm } from '../ask';
import type { Verb } from '../context';

export const backupAndRestore: Verb = (program, context) => {
  const { home, output, runtime } = context;
  program
    .command('backup')
    .description('save bundles, settings and all that bundles have stored to one file')
    .argument('<file>')
    .action((file: string) =>
      output.each('file', [file], async () => {
        const desktop = new DesktopClient(home);
        if (await desktop.isRunning()) await desktop.send('flushStorage');
        const files = await writeBackup(home, file);
        const slideshowFolders = foldersLeftOut(await context.library());
        const lines = [
          `Saved ${files} files to ${path.resolve(file)}`,
          describeLeftOut(slideshowFolders),
        ];
        return { fields: { files, slideshowFolders }, text: lines.join('\n').trim() };
      }),
    );
  program
    .command('restore')
    .description('bring a backup back, setting aside what is here now')
    .argument('<file>')
    .option('-y, --yes', 'do not ask first')
    .action((file: string, { yes }: { yes?: true }) =>
      output.each('file', [file], async () => {
        await assertClosed(home);
        if (!yes)
          await confirm(
            'Restore its bundles, with the access that they had, in place of what is here?',
          );
        await stageRestore(home, file, () => runtime().then(versionOf, () => undefined));
        const earlier = finishRestore(home);
        return { fields: { earlier }, text: describeRestore(earlier) };
      }),
    );
};

/** Chromium's own stores cannot be replaced while it has them open. */
async function assertClosed(home: string): Promise<void> {
  if (!(await new DesktopClient(home).isRunning())) return;
  throw new CodedError(
    'desktop_running',
    'Oddshell is running. Quit it, from the tray if need be, or use Restore in its Settings.',
  );
}
