import path from 'node:path';
import { InvalidArgumentError } from 'commander';
import { CodedError } from '../../../shared/errors';
import { DesktopClient } from '../../control/socket';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import { filesInArguments } from '../../formats/opened-files';
import { runDesktop, withDesktop, type Launch } from '../../electron-runtime/desktop-process';
import { hasDisplay, virtualDisplay } from '../../electron-runtime/display';
import { notice } from '../../electron-runtime/notice';
import type { Verb } from '../context';
import type { Report } from '../output';

export const start: Verb = (program, context) => {
  program
    .command('start', { isDefault: true })
    .description('open the Oddshell window, and offer to install any files given (the default)')
    .argument('[file...]')
    .option('--safe-mode', 'start no bundle this time')
    .option(
      '--api <port>',
      "serve ODD's upload, delete and toggle routes on this computer",
      parsePort,
    )
    .action(async (files: string[], { safeMode, api }: { safeMode?: true; api?: number }) => {
      const stray = files.find((file) => filesInArguments([file], process.cwd()).length === 0);
      if (stray) {
        throw new CodedError(
          'usage',
          `"${stray}" is neither a verb nor a .wp file. "oddshell --help" lists the verbs.`,
        );
      }
      const args = filesInArguments(files, process.cwd());
      if (safeMode) args.push(LAUNCH_FLAGS.safeMode);
      if (api !== undefined) return (await import('../serve-api')).serveApi(context, api, args);
      const launch = { ...(await context.launch()), args };
      if (hasDisplay()) process.exitCode = await runDesktop(launch);
      else context.output.success(await photograph(launch));
    });
};

async function photograph(launch: Launch): Promise<Report> {
  const screenshot = path.join(launch.home, 'screenshot.png');
  const take = (desktop: DesktopClient): Promise<void> => desktop.send('screenshot', screenshot);
  const running = new DesktopClient(launch.home);
  if (await running.isRunning()) {
    notice('There is no display here, so this takes a screenshot of the desktop that is open.');
    await take(running);
  } else {
    notice('There is no display, so the desktop starts on a virtual one to take a screenshot.');
    const display = await virtualDisplay();
    await withDesktop({ ...launch, env: display.env }, take).finally(display.close);
  }
  return { fields: { screenshot }, text: `Screenshot: ${screenshot}` };
}

function parsePort(given: string): number {
  if (/^\d{1,5}$/.test(given) && Number(given) <= 65_535) return Number(given);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
