import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import type { DevError, DevNews } from '../../../shared/dev';
import { CodedError } from '../../../shared/errors';
import { formatPlace } from '../../../shared/source-place';
import { inspectServedProject } from '../../authoring/served-project';
import { inspectFolder } from '../../formats/wp/inspect';
import { DesktopClient } from '../../control/socket';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import { isLoopback } from '../../network/loopback';
import { withDesktop } from '../../electron-runtime/desktop-process';
import { anyDisplay, hasDisplay } from '../../electron-runtime/display';
import { notice } from '../../electron-runtime/notice';
import { DevServer } from '../../serve/dev-server';
import type { Context, Verb } from '../context';
import { printable, type Output } from '../output';
import { titleOf } from '../reports';
import { untilInterrupted } from '../signals';

export const WEB_ADDRESS_OPTION = new Option(
  '--web-address',
  'give an app an http:// address, for libraries that need one',
);

interface DevFlags {
  url?: URL;
  webAddress?: true;
}

export const dev: Verb = (program, context) => {
  program
    .command('dev')
    .description('run a folder in a desktop of its own, and show each change as it is saved')
    .argument('<dir>')
    .option('--url <address>', "take an app's pages from a Vite server on this computer", parseUrl)
    .addOption(WEB_ADDRESS_OPTION)
    .action((folder: string, flags: DevFlags) => develop(context, folder, flags));
};

async function develop(
  context: Context,
  given: string,
  { url, webAddress }: DevFlags,
): Promise<void> {
  const { output } = context;
  const { manifest } = await (url ? inspectServedProject : inspectFolder)(given);
  if (url) await new DevServer(url).assertAnswers();
  const folder = realpathSync(given);
  const home = devHome(context.home, folder);
  if (await new DesktopClient(home).isRunning()) {
    throw new CodedError(
      'desktop_running',
      `"${given}" is running already. Close its window first.`,
    );
  }

  if (!hasDisplay()) notice('There is no display, so it runs unseen. Its errors still show here.');
  const launch = {
    ...(await context.launch()),
    home,
    args: [LAUNCH_FLAGS.dev, LAUNCH_FLAGS.background],
  };
  const display = await anyDisplay();
  await withDesktop({ ...launch, env: display.env }, async (desktop) => {
    await desktop.send('develop', folder, url?.href ?? null, webAddress ?? false);
    output.success({
      fields: { event: 'watching', slug: manifest.slug, folder, home },
      text: `Watching ${titleOf(manifest)} in ${given}. Press Ctrl+C to stop.`,
    });
    await Promise.race([relayNews(desktop, output, given), untilInterrupted()]);
  }).finally(display.close);
}

/** Apart from the user's own desktop, where a released version may be installed with real data. */
function devHome(home: string, folder: string): string {
  return path.join(home, 'dev', createHash('sha256').update(folder).digest('hex').slice(0, 12));
}

/** Until the desktop closes. */
async function relayNews(desktop: DesktopClient, output: Output, folder: string): Promise<void> {
  for (;;) {
    const news = await desktop.send('devNews').catch(() => undefined);
    if (!news) return;
    for (const item of news) print(item, output, folder);
  }
}

/** An error here is news, and no failure of the command, so it leaves the exit code alone. */
function print(news: DevNews, output: Output, folder: string): void {
  if (news.event === 'running') {
    const warnings = news.warnings.map((text) => `\n  warning: ${text}`).join('');
    output.success({ fields: news, text: `Running after ${news.afterMs} ms${warnings}` });
  } else if (output.isJson)
    console.log(JSON.stringify({ ok: false, event: 'error', ...news.error }));
  else notice(printable(describe(news.error, folder)));
}

/** The path is the one that a terminal can turn into a link. */
function describe(error: DevError, folder: string): string {
  const { file, line = 1, column = 1, message, code, excerpt } = error;
  if (file === undefined) return `${message} [${code}]`;
  const place = formatPlace({ file: path.join(folder, file), line, column });
  return `${place}: ${message}${excerpt ? `\n    ${excerpt}` : ''}`;
}

function parseUrl(given: string): URL {
  const whole = given.includes('://') ? given : `http://${given}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (url?.protocol === 'http:' && isLoopback(url)) return url;
  throw new InvalidArgumentError('Give a server on this computer, such as http://localhost:5173.');
}
