import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import { CodedError } from '../../shared/errors';
import { handleUnexpected } from '../../shared/unexpected';
import { notice } from '../electron-runtime/notice';
import { homeFolder } from '../system/folders';
import { Log } from '../system/log';
import { onUserWarning } from '../system/user-warning';
import { Context } from './context';
import { Output, printable } from './output';
import { exitOnSignals } from './signals';
import { VERBS } from './verbs';

exitOnSignals();
// The reader may leave early, as `head` does.
process.stdout.on('error', () => undefined);

const output = new Output(process.argv.includes('--json'));
const packageRoot = fileURLToPath(new URL('../..', import.meta.url));
const log = new Log(homeFolder(), 'cli', packageRoot);
handleUnexpected((thrown) => log.error(thrown));
process.on('uncaughtException', (error) => {
  output.failure(error);
  process.exit(1);
});
// Node's own printer would add a process id, and advice for developers.
process.removeAllListeners('warning');
onUserWarning((text) => notice(printable(text)));
const context = new Context(packageRoot, homeFolder(), output);

const program = new Command('oddshell')
  .description(description)
  .version(version)
  .option('--json', 'print one JSON object a line')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: () => undefined })
  .exitOverride();
for (const addVerb of VERBS) addVerb(program, context);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) output.failure(error);
  else if (error.exitCode !== 0) {
    const problem = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
    output.failure(new CodedError('usage', `${problem}\nAdd --help to see what is expected.`));
  }
}
