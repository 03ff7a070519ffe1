import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const ANSWER_LIMIT_MS = 10_000;

/** One kind of thing that we change on a desktop. Null stands for "not set". */
export interface Setting {
  /** Left out for what is ours alone, which was not there before. */
  read?(key: string): Promise<string | null>;
  write(key: string, value: string | null): Promise<void>;
}

/** Rejects if the tool fails, as a change that was not made must not pass for one that was. */
export async function run(program: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { timeout: ANSWER_LIMIT_MS })).stdout.trim();
}
