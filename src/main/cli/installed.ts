// The installed program's entry: one executable is both the desktop and the CLI.
import { filesInArguments } from '../formats/opened-files';
import { hasDisplay } from '../electron-runtime/display';

/** What a launcher puts ahead of the user's own arguments, for Chromium. */
const LAUNCHER_FLAG = /^--(no-sandbox|ozone-platform=\w+)?$/;
/** Any other switch on its own is the desktop's, or Chromium's. */
const CLI_FLAG = /^(-h|--help|-V|--version|--json|--api(=.*)?)$/;

const given = process.argv.slice(1);
const ownStart = given.findIndex((arg) => !LAUNCHER_FLAG.test(arg));
const args = ownStart < 0 ? [] : given.slice(ownStart);

if (hasDisplay() && args.every(isForDesktop)) await load('index.js');
else await runCli();

function isForDesktop(arg: string): boolean {
  if (arg.startsWith('-')) return !CLI_FLAG.test(arg);
  return filesInArguments([arg], process.cwd()).length > 0;
}

/**
 * Electron holds back `ready` until this module has finished, so a verb runs as it would in Node,
 * and needs no display. The fuse that would let the program be Node is off.
 */
async function runCli(): Promise<void> {
  process.argv = [process.execPath, ...args];
  // Before `ready`, Electron's exit skips the handlers that stop the processes we started.
  const exit = process.exit.bind(process);
  process.exit = (code) => {
    process.emit('exit', Number(code));
    return exit(code);
  };
  await load('cli.js');
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((flushed) => stream.write('', flushed));
  }
  process.exit(process.exitCode ?? 0);
}

/** By URL, so that the bundler leaves each entry whole. */
async function load(entry: string): Promise<void> {
  await import(new URL(entry, import.meta.url).href);
}
