import { mkdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { removeTemporary, sweepTemporaries, temporaryPath } from './temporaries';

export async function makeScratchFolder(parent = tmpdir()): Promise<string> {
  await mkdir(parent, { recursive: true });
  await sweepTemporaries(parent);
  const folder = temporaryPath(parent, 'scratch');
  await mkdir(folder, { mode: 0o700 });
  return folder;
}

export const removeScratchFolder = removeTemporary;

export async function inScratchFolder<Result>(
  work: (folder: string) => Promise<Result>,
  parent?: string,
): Promise<Result> {
  const folder = await makeScratchFolder(parent);
  try {
    return await work(folder);
  } finally {
    await removeScratchFolder(folder);
  }
}
