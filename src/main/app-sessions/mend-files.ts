import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { isBlobFile, setTime, TIME_TOLERANCE_MS } from '../storage/blob-times';
import type { StoragePage } from './storage-page';

/**
 * A backup of format 1 lost the times that make stored Files readable. The page still knows each
 * one's size and its time to the millisecond, and the rest is found by trying.
 */
export async function mendFiles(page: StoragePage, storageFolder: string): Promise<void> {
  const unreadable = await page.call('unreadableFiles');
  if (unreadable.length === 0) return;
  const folder = path.join(storageFolder, 'WebStorage');
  const names = (await readdir(folder, { recursive: true }).catch(() => [])).filter(isBlobFile);
  const blobs = await Promise.all(
    names
      .map((name) => path.join(folder, name))
      .map(async (file) => ({ file, stats: await stat(file) })),
  );
  const unclaimed = new Set(blobs.filter(({ stats }) => stats.isFile()));

  for (const [index, { size, lastModified }] of unreadable.entries()) {
    for (const blob of unclaimed) {
      if (blob.stats.size !== size) continue;
      if (await findTime(blob.file, lastModified, () => page.call('canRead', index))) {
        unclaimed.delete(blob);
        break;
      }
      await setTime(blob.file, blob.stats.mtimeMs);
    }
  }
}

async function findTime(
  file: string,
  fromMs: number,
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  for (let fraction = 0; fraction <= 1; fraction += TIME_TOLERANCE_MS * 1.5) {
    await setTime(file, fromMs + fraction);
    if (await isRight()) return true;
  }
  return false;
}
