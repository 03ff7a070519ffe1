import { attempt, unwrap } from '../../../shared/errors';
import type { Verb } from '../context';
import { fileReport } from '../reports';
import { askAndInstall, type InstallFlags } from './install';

export const steam: Verb = (program, context) => {
  program
    .command('steam')
    .description("list Wallpaper Engine's wallpapers in your Steam library")
    .option('--install', 'install or update those that Oddshell can run')
    .option('-y, --yes', 'do not ask first')
    .action(async (flags: InstallFlags & { install?: true }) => {
      const { output } = context;
      const { steamWallpapers } = await import('../../formats/imported/steam');
      const parts = await steamWallpapers();
      if (parts.length === 0) output.remark('Your Steam library has no wallpapers.');
      for (const { name, inspect } of parts) {
        await output.each('file', [name], async () => {
          const found = await attempt(inspect);
          // Most libraries have some of these, which is no failure of the command.
          if (!found.ok && found.code === 'unsupported_wallpaper')
            return { fields: { skipped: found.message }, text: `Skipped: ${found.message}` };
          const candidate = unwrap(found);
          if (!flags.install) return fileReport('Found', candidate);
          const unchanged = await (await context.library()).findUnchanged(candidate);
          if (!unchanged) return askAndInstall(context, candidate, flags);
          const { fields, text } = fileReport('Unchanged:', unchanged);
          return { fields: { ...fields, unchanged: true }, text };
        });
      }
    });
};
