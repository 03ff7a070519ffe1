import path from 'node:path';
import { cannotWrite, writeWhole } from '../storage/write-whole';
import { inScratchFolder } from '../system/scratch-folder';
import { sweptFrom } from '../system/temporaries';
import { archiveOf, LibraryChanged } from './archive';
import { takeSnapshot } from './snapshot';

const TRIES = 3;

/**
 * Gives the number of files. An earlier backup of the same name stays until this one is whole. Only
 * the disk that it goes to needs room, since the data folder's may be full.
 */
export async function writeBackup(home: string, file: string): Promise<number> {
  const folder = path.dirname(file);
  async function write(scratch: string): Promise<number> {
    const files = await takeSnapshot(home, scratch);
    const archive = archiveOf(files);
    await writeWhole(file, archive, 0o600).finally(() => archive.destroy());
    return files.length;
  }
  for (let tries = 1; ; tries += 1) {
    try {
      return await sweptFrom(home, folder, () => inScratchFolder(write, folder));
    } catch (error) {
      if (!(error instanceof LibraryChanged) || tries === TRIES) throw cannotWrite(file, error);
    }
  }
}
