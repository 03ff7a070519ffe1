// A temporary file or folder is named after its computer and its PID. It is deleted when its process
// exits, and after a kill or a power cut, by the next process that sweeps the folder that holds it.
import { createHash, randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { lstat, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { isProcessRunning } from './is-running';

/** A `pointer` holds the path of another folder, which is swept along with it. */
type Kind = 'scratch' | 'partial' | 'pointer';

/** A network folder may hold another computer's temporaries, whose PIDs mean nothing here. */
const COMPUTER = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const NAME = /^\.oddshell-([\da-f]{8})-(\d+)-[\da-f]{12}\.(scratch|partial|pointer)$/;
const NAME_IN_EARLIER_VERSIONS = /^(oddshell-scratch-[A-Za-z\d]{6}|\.oddshell-\d+\.partial)$/;
/** For a temporary whose process cannot be asked. */
const ABANDONED_AFTER_MS = 24 * 3_600_000;
const STICKY_BIT = 0o1000;
/** Windows deletes no file that is still open. */
const REMOVAL = { recursive: true, force: true, maxRetries: 5 };

const inUse = new Set<string>();

/** A path in `folder` that nothing else has. The caller makes the file, and later removes it. */
export function temporaryPath(folder: string, kind: Kind): string {
  const name = `.oddshell-${COMPUTER}-${process.pid}-${randomBytes(6).toString('hex')}.${kind}`;
  const file = path.resolve(folder, name);
  if (inUse.size === 0) process.on('exit', removeAllNow);
  inUse.add(file);
  return file;
}

/** A leftover must not cost the user a result, so this never fails. */
export async function removeTemporary(file: string): Promise<void> {
  await rm(file, REMOVAL).catch(() => undefined);
  release(file);
}

export function removeTemporaryNow(file: string): void {
  try {
    rmSync(file, REMOVAL);
  } catch {
    // A sweep takes it once this process has ended.
  }
  release(file);
}

export function isTemporary(name: string): boolean {
  return NAME.test(name) || NAME_IN_EARLIER_VERSIONS.test(name);
}

/** Deletes what processes that have ended left in a folder. It never fails. */
export async function sweepTemporaries(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const name of names.filter(isTemporary)) {
    const file = path.join(folder, name);
    try {
      if (!(await isAbandoned(file))) continue;
      const elsewhere = name.endsWith('.pointer') ? await readFile(file, 'utf8') : undefined;
      // The pointer goes first, since it may name its own folder.
      await rm(file, REMOVAL);
      if (elsewhere) await sweepTemporaries(elsewhere);
    } catch {
      // It is read-only, or another sweep has taken it.
    }
  }
}

/** If this process is killed during `work`, a sweep of `home` sweeps `folder` too. */
export async function sweptFrom<Result>(
  home: string,
  folder: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const pointer = temporaryPath(home, 'pointer');
  // A full disk has no room for it, and must not stop the work.
  await writeFile(pointer, path.resolve(folder)).catch(() => undefined);
  try {
    return await work();
  } finally {
    await removeTemporary(pointer);
  }
}

async function isAbandoned(file: string): Promise<boolean> {
  const [stats, folder] = [await lstat(file), await stat(path.dirname(file))];
  // In a folder such as /tmp, another user could plant a name that leads to the user's own files.
  if (folder.mode & STICKY_BIT && stats.uid !== process.getuid?.()) return false;
  const [, computer, pid] = NAME.exec(path.basename(file)) ?? [];
  if (computer === COMPUTER) return !isProcessRunning(Number(pid));
  return Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS;
}

function release(file: string): void {
  inUse.delete(file);
  if (inUse.size === 0) process.off('exit', removeAllNow);
}

/** The newest first, so that a pointer outlasts what it points to. */
function removeAllNow(): void {
  for (const file of [...inUse].reverse()) removeTemporaryNow(file);
}
