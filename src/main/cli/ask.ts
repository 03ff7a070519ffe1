import { createInterface } from 'node:readline/promises';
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
