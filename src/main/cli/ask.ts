import { createInterface } from 'node:readline/promises';
import { text } from 'node:stream/consumers';
import { CodedError } from '../../shared/errors';
import { printable } from './output';

/** Throws unless the user agrees. A script has nobody to ask, and has said what it wants. */
export async function confirm(question: string): Promise<void> {
  if (!process.stdin.isTTY) return;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${printable(question)} [y/N] `).catch(() => '');
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new CodedError('cancelled', 'Nothing was changed.');
}

/** Never an argument, which other users of the computer could see. */
export async function askPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, '');
  process.stderr.write('Password: ');
  // With no output, nothing that is typed is shown.
  const terminal = createInterface({ input: process.stdin, terminal: true });
  const password = await terminal.question('').catch(() => undefined);
  terminal.close();
  process.stderr.write('\n');
  if (password === undefined) throw new CodedError('cancelled', 'Nothing was changed.');
  return password;
}
