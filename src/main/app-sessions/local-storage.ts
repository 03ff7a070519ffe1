// Chromium writes localStorage to the disk some time later, and does not say when. So a receipt is
// written after the items, and a later start that finds the receipt knows that they are there too.
import { randomUUID } from 'node:crypto';
import type { Session } from 'electron';
import { SHELL_ORIGIN, SHELL_SCHEME } from '../../shared/urls';
import { shellScheme } from '../serve/shell-scheme';
import type { BuiltFolders } from '../system/folders';
import { isUnfinishedCopy, type Spare } from './spare';
import { StoragePage, type StoragePlace } from './storage-page';

/** Replaces the localStorage at a place in an app's own session. Gives the receipt. */
export async function writeItems(
  place: StoragePlace,
  items: string,
  folders: BuiltFolders,
): Promise<string> {
  const receipt = JSON.stringify([['receipt', randomUUID()]]);
  await writeAndFlush(place, items, folders);
  await atReceipts(place.session, folders, (at) => writeAndFlush(at, receipt, folders));
  return receipt;
}

/**
 * Writes the spare again if the move never reached the disk, and gives what must still be kept. Only
 * for a later run than the move's, in which Chromium would answer from memory.
 */
export async function checkSpare(
  place: StoragePlace,
  spare: Spare,
  folders: BuiltFolders,
): Promise<Spare | undefined> {
  const receipt = await atReceipts(place.session, folders, (at) => readItems(at, folders));
  if (receipt === spare.receipt || !isUnfinishedCopy(await readItems(place, folders), spare))
    return undefined;
  return { ...spare, receipt: await writeItems(place, spare.items, folders) };
}

function readItems(place: StoragePlace, { preload }: BuiltFolders): Promise<string> {
  return StoragePage.during(place, preload, (page) => page.call('items'));
}

async function writeAndFlush(
  place: StoragePlace,
  items: string,
  folders: BuiltFolders,
): Promise<void> {
  await StoragePage.during(place, folders.preload, async (writer) => {
    await writer.call('replaceItems', items);
    // A second page reads them, as the writer would answer from its renderer's cache.
    if ((await readItems(place, folders)) !== items)
      throw new Error('the copy differs from the original');
  });
  place.session.flushStorageData();
}

/** The receipt is on the shell's origin, which no app can reach. Its session serves that only meanwhile. */
async function atReceipts<Result>(
  session: Session,
  { pages }: BuiltFolders,
  work: (place: StoragePlace) => Promise<Result>,
): Promise<Result> {
  session.protocol.handle(SHELL_SCHEME, shellScheme(pages));
  try {
    return await work({ session, origin: SHELL_ORIGIN, isUnderShell: false });
  } finally {
    session.protocol.unhandle(SHELL_SCHEME);
  }
}
