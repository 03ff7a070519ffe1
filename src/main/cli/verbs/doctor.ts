import type { Verb } from '../context';
import { checkAssociation } from '../doctor/association';
import { checkDataFolder } from '../doctor/data-folder';
import { checkDisplay } from '../doctor/display';
import { checkElectron } from '../doctor/electron-version';
import type { Check } from '../doctor/finding';
import { checkRenderer } from '../doctor/renderer';

const CHECKS: Record<string, Check> = {
  electron: checkElectron,
  renderer: checkRenderer,
  display: checkDisplay,
  association: checkAssociation,
  data: checkDataFolder,
};
const NAME_WIDTH = Math.max(...Object.keys(CHECKS).map((name) => name.length)) + 2;

export const doctor: Verb = (program, context) => {
  program
    .command('doctor')
    .description('check Electron, the renderer, the display, .wp files and the data folder')
    .action(async () => {
      for (const [check, examine] of Object.entries(CHECKS)) {
        try {
          const { found, cure, facts } = await examine(context);
          const lines = [check.padEnd(NAME_WIDTH) + found];
          if (cure) lines.push(`${' '.repeat(NAME_WIDTH)}Cure: ${cure}`);
          const fields = { ...facts, found, cure: cure ?? null };
          context.output.success({ fields, text: lines.join('\n') }, { check });
        } catch (error) {
          context.output.failure(error, { check });
        }
      }
    });
};
