// A restore has two steps, since Chromium's stores cannot be replaced while a desktop has them open.
import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { CodedError, messageOf } from '../../shared/errors';
import { diskFull } from '../storage/disk-full';
import { assertNewEnough, electronNeededBy } from '../storage/electron-record';
import { renamePatiently } from '../storage/set-aside';
import { cannotWrite } from '../storage/write-whole';
import { inScratchFolder } from '../system/scratch-folder';
import { removeTemporaryNow, temporaryPath } from '../system/temporaries';
import { BACKED_UP } from './contents';

const stagedIn = (home: string): string => path.join(home, 'to-restore');

/**
 * Reads the whole backup into a folder beside the data, and touches nothing else. `electron` gives
 * the version that will open it, if there is one to be had.
 */
export async function stageRestore(
  home: string,
  file: string,
  electron: () => Promise<string | undefined>,
): Promise<void> {
  const { unpack } = await import('./unpack');
  await inScratchFolder(async (folder) => {
    await unpack(file, folder).catch((error: unknown) => {
      if (error instanceof CodedError) throw error;
      throw (
        diskFull(home, error) ??
        new CodedError(
          'invalid_backup',
          `"${file}" could not be unpacked (${messageOf(error)}), so nothing was changed. Give a whole file made by "oddshell backup".`,
        )
      );
    });
    const needed = await electronNeededBy(folder);
    const version = needed > 0 ? await electron() : undefined;
    if (version) assertNewEnough(version, needed, `"${file}"`);
    rmSync(stagedIn(home), { recursive: true, force: true });
    renamePatiently(folder, stagedIn(home));
  }, home).catch((error: unknown) => {
    throw cannotWrite(home, error);
  });
}

export function isRestoreStaged(home: string): boolean {
  return existsSync(stagedIn(home));
}

/** Puts the staged backup in place. Gives where it moved what was here, if there was anything. */
export function finishRestore(home: string, rename = renameSync): string | null {
  const earlier = path.join(home, `before-restore-${Date.now()}`);
  // Under this name, a restore that is killed half way is swept up, and not begun again on top of itself.
  const staged = temporaryPath(home, 'scratch');
  renamePatiently(stagedIn(home), staged);
  const moves = [...movesOf(home, earlier), ...movesOf(staged, home)];
  const done: Move[] = [];
  mkdirSync(earlier);
  try {
    for (const move of moves) {
      renamePatiently(move.from, move.to, rename);
      done.unshift(move);
    }
  } catch (error) {
    const cause = `The backup could not be put in place (${messageOf(error)}).`;
    throw new CodedError(
      'write_failed',
      undo(done, rename)
        ? `${cause} Your data is back in ${home}, as it was. Close whatever is using that folder, and try again.`
        : `${cause} Nothing of yours is lost, but part of it is now in ${earlier}. Move what is there back into ${home}, or restore again.`,
    );
  } finally {
    removeTemporaryNow(staged);
    if (movesOf(earlier, home).length === 0) rmdirSync(earlier);
  }
  return existsSync(earlier) ? earlier : null;
}

export function describeRestore(earlier: string | null): string {
  return earlier ? `Restored. What was here is in ${earlier}` : 'Restored.';
}

interface Move {
  from: string;
  to: string;
}

function movesOf(source: string, target: string): Move[] {
  return BACKED_UP.map((name) => ({
    from: path.join(source, name),
    to: path.join(target, name),
  })).filter(({ from }) => existsSync(from));
}

function undo(moves: Move[], rename: typeof renameSync): boolean {
  try {
    for (const { from, to } of moves) renamePatiently(to, from, rename);
    return true;
  } catch {
    return false;
  }
}
