import { MessageChannelMain } from 'electron';
import type { BuiltFolders } from '../system/folders';
import { saveCookie } from './cookies';
import { writeItems } from './local-storage';
import { mendFiles } from './mend-files';
import { hashOfItems, type Spare } from './spare';
import { inTime } from './time-limit';
import { StoragePage, type StoragePlace } from './storage-page';

export interface Move {
  host: string;
  from: StoragePlace;
  to: StoragePlace;
}

export interface Copied {
  /** How many values could not be carried. */
  leftOut: number;
  spare: Spare;
}

/**
 * Copies localStorage, IndexedDB, private files and cookies, and checks the copy. It changes none of
 * them at `from`, so it can begin again after a kill. Gives nothing if there was nothing to copy.
 */
export function copyData(
  { host, from, to }: Move,
  folders: BuiltFolders,
): Promise<Copied | undefined> {
  return withoutServiceWorkers(from, folders, async (source) => {
    if (await source.call('isEmpty')) return undefined;
    await mendFiles(source, from.session.getStoragePath() ?? '');
    const { replaced, leftOut } = await withoutServiceWorkers(to, folders, async (target) => ({
      replaced: hashOfItems(await target.call('items')),
      leftOut: await transfer(source, target),
    }));
    for (const { pair, untilMs } of await source.call('oldCookies')) {
      // The old jar took what no browser would, such as a value of many kilobytes.
      await inTime(saveCookie(to.session, host, pair, untilMs).catch(() => undefined));
    }
    await inTime(to.session.cookies.flushStore());
    const items = await source.call('items');
    return { leftOut, spare: { items, replaced, receipt: await writeItems(to, items, folders) } };
  });
}

export async function deleteData(place: StoragePlace, folders: BuiltFolders): Promise<void> {
  await withoutServiceWorkers(place, folders, (page) => page.call('clear'));
  const { session, origin } = place;
  await inTime(session.clearStorageData({ origin, storages: ['cachestorage'] }));
  session.flushStorageData();
}

/** IndexedDB and private files, which Chromium has written by the time that it says so. */
async function transfer(source: StoragePage, target: StoragePage): Promise<number> {
  await target.call('clear');
  const { port1, port2 } = new MessageChannelMain();
  source.hand(port1);
  target.hand(port2);
  const [leftOut] = await Promise.all([source.call('send'), target.call('receive')]);
  const [had, has] = await Promise.all([source.call('digest'), target.call('digest')]);
  if (had !== has) throw new Error('the copy differs from the original');
  return leftOut;
}

/** An app's service worker could answer in place of our page, or hold a database open. */
async function withoutServiceWorkers<Result>(
  place: StoragePlace,
  { preload }: BuiltFolders,
  work: (page: StoragePage) => Promise<Result>,
): Promise<Result> {
  const { session, origin } = place;
  await inTime(session.clearStorageData({ origin, storages: ['serviceworkers'] }));
  return StoragePage.during(place, preload, work);
}
