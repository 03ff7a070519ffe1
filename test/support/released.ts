// The interface that releases have offered, one fact a line. It may grow, and never shrinks.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './cli';

export const RECORDS = path.join(ROOT, 'test/fixtures/interface');

/** What is in a record but no longer offered. `ODDSHELL_RECORD=1` first adds what is new. */
export function lostFrom(record: string, offered: string[]) {
  const file = path.join(RECORDS, `${record}.txt`);
  if (process.env.ODDSHELL_RECORD) {
    const all = new Set([...(existsSync(file) ? linesOf(file) : []), ...offered]);
    writeFileSync(file, `${[...all].sort().join('\n')}\n`);
  }
  // A fact may be said more exactly now: a key that was null may have a type.
  const known = new Set(offered.flatMap((fact) => [fact, fact.replace(/: \w+$/, '')]));
  return linesOf(file).filter((fact) => !known.has(fact));
}

const linesOf = (file: string) => readFileSync(file, 'utf8').trim().split('\n');

/** The path and type of each key in some JSON, as in `list .slug: string`. */
export function keysOf(at: string, value: unknown): string[] {
  if (value === null) return [at];
  if (Array.isArray(value))
    return [`${at}: array`, ...value.flatMap((item) => keysOf(`${at}[]`, item))];
  if (typeof value !== 'object') return [`${at}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => keysOf(`${at}.${key}`, inner));
}
