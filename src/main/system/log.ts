import path from 'node:path';
import electronLog from 'electron-log/node';
import { loggableMessage, withoutSecrets } from './redact';
import { withSourceLines } from './source-lines';

/** A full file becomes `NAME.old.log`, so the desktop's and the CLI's logs hold 4 MB between them. */
const FILE_BYTES = 1_000_000;
const LONGEST_ENTRY = 8000;

export function logFolder(home: string): string {
  return path.join(home, 'logs');
}

/** What went wrong in Oddshell itself. No file is made until there is something to write. */
export class Log {
  readonly #logger: typeof electronLog;
  /** One error may pass several places that each report it. */
  readonly #logged = new WeakSet<Error>();

  constructor(
    home: string,
    name: 'desktop' | 'cli',
    private readonly packageRoot: string,
  ) {
    this.#logger = electronLog.create({ logId: name });
    const { console: terminal, file } = this.#logger.transports;
    terminal.level = false;
    // On a full disk, electron-log's default logger would print its own stack over the real failure.
    electronLog.transports.console.writeFn = () => undefined;
    // Or it looks for a package.json above the working folder, and writes nothing if there is none.
    file.setAppName('Oddshell');
    file.resolvePathFn = () => path.join(logFolder(home), `${name}.log`);
    file.maxSize = FILE_BYTES;
    file.writeOptions = { flag: 'a', mode: 0o600, encoding: 'utf8' };
  }

  note(text: string): void {
    this.#logger.info(this.#fit(text));
  }

  error(thrown: unknown): void {
    if (thrown instanceof Error && this.#logged.has(thrown)) return;
    if (thrown instanceof Error) this.#logged.add(thrown);
    this.#logger.error(this.#fit(describe(thrown)));
  }

  #fit(text: string): string {
    return withoutSecrets(withSourceLines(text.slice(0, LONGEST_ENTRY), this.packageRoot));
  }
}

function describe(thrown: unknown, causesLeft = 3): string {
  if (!(thrown instanceof Error)) return loggableMessage(thrown);
  const frames = thrown.stack?.split('\n').filter((line) => line.startsWith('    at ')) ?? [];
  const cause =
    thrown.cause && causesLeft > 0 ? [`Cause: ${describe(thrown.cause, causesLeft - 1)}`] : [];
  return [`${thrown.name}: ${loggableMessage(thrown)}`, ...frames, ...cause].join('\n');
}
