import { existsSync } from 'node:fs';
import { session, type Session } from 'electron';
import type { FileApp } from '../../shared/bundle';
import { CodedError, messageOf } from '../../shared/errors';
import { countOf } from '../../shared/format';
import { KeyedQueue } from '../../shared/queue';
import { reportUnexpected } from '../../shared/unexpected';
import { originOfHost, webOriginOf } from '../../shared/urls';
import { partitionFolder, partitionOf } from '../storage/partitions';
import type { BuiltFolders } from '../system/folders';
import { warnUser } from '../system/user-warning';
import { checkSpare } from './local-storage';
import { copyData, deleteData } from './move';
import { readPlace, writePlace, type Address } from './place-record';
import { inTime } from './time-limit';
import type { StoragePlace } from './storage-page';

/** Each app's own session, and the data in it, which follows the app from one address to another. */
export class AppSessions {
  readonly #hosts = new Map<Session, string>();
  readonly #opening = new Map<string, Promise<Session>>();
  readonly #turns = new KeyedQueue();
  readonly #guarded = new Map<string, string>();
  /** The apps whose spare from an earlier run has been dealt with. Any spare now is this run's. */
  readonly #checked = new Set<string>();

  constructor(
    private readonly home: string,
    private readonly folders: BuiltFolders,
    /** Gives a new session its handlers and guards. */
    private readonly equip: (session: Session, host: string) => Promise<void>,
  ) {}

  get all(): Session[] {
    return [...this.#hosts.keys()];
  }

  hostOf(given: Session): string | undefined {
    return this.#hosts.get(given);
  }

  /** Nothing unless that partition has its guards in place. */
  hostOfPartition(partition: string): string | undefined {
    return this.#guarded.get(partition);
  }

  /** Gives the name of its partition, once its data is at the address that it is about to use. */
  async prepare({ host, webAddress, manifest }: FileApp): Promise<string> {
    await this.#inTurn(host, async (own) => {
      const wanted = webAddress ? 'web' : 'scheme';
      try {
        await this.#checkLastMove(own, host);
        await this.#moveTo(own, host, wanted, manifest.name);
      } catch (error) {
        throw error instanceof CodedError ? error : notMoved(error);
      }
      // The app needs only the new copy. This is tried again when it next opens.
      await this.#deleteOldCopy(own, host).catch(reportUnexpected);
    });
    return partitionOf(host);
  }

  clear(host: string): Promise<void> {
    if (!this.#opening.has(host) && !existsSync(partitionFolder(this.home, host)))
      return Promise.resolve();
    return this.#inTurn(host, async (own) => {
      // First, or the next start would miss the receipt and put the spare back.
      const found = readPlace(this.home, host);
      if (found) await writePlace(this.home, host, { ...found, spare: undefined });
      await inTime(own.clearStorageData());
    });
  }

  async #checkLastMove(own: Session, host: string): Promise<void> {
    const found = readPlace(this.home, host);
    if (found?.spare && !this.#checked.has(host)) {
      const spare = await checkSpare(placeAt(found.at, own, host), found.spare, this.folders);
      await writePlace(this.home, host, { ...found, spare });
    }
    this.#checked.add(host);
  }

  async #moveTo(own: Session, host: string, wanted: Address, name: string): Promise<void> {
    const from = readPlace(this.home, host)?.at ?? 'shell';
    if (from === wanted) return;
    // The record has room for one old copy.
    await this.#deleteOldCopy(own, host);
    const move = { host, from: placeAt(from, own, host), to: placeAt(wanted, own, host) };
    const copied = await copyData(move, this.folders);
    // Even an address with nothing to copy may hold a cache, if it is the web address.
    const toDelete = copied || from === 'web' ? from : undefined;
    // This write is the moment of the move. A kill before it loses the copy, and one after it only the tidying.
    await writePlace(this.home, host, { at: wanted, toDelete, spare: copied?.spare });
    if (copied?.leftOut)
      warnUser(
        `${name} had saved ${countOf(copied.leftOut, 'reference')} to files, which could not move with the rest of its data. Open those files in it again.`,
      );
  }

  async #deleteOldCopy(own: Session, host: string): Promise<void> {
    const found = readPlace(this.home, host);
    if (!found?.toDelete) return;
    await deleteData(placeAt(found.toDelete, own, host), this.folders);
    await writePlace(this.home, host, { ...found, toDelete: undefined });
  }

  /** One thing at a time for each app, in the order asked. */
  #inTurn(host: string, work: (own: Session) => Promise<void>): Promise<void> {
    const opening = this.#opening.get(host) ?? this.#open(host);
    this.#opening.set(host, opening);
    return this.#turns.run(host, async () => work(await opening));
  }

  async #open(host: string): Promise<Session> {
    const own = session.fromPartition(partitionOf(host), { cache: false });
    this.#hosts.set(own, host);
    await this.equip(own, host);
    this.#guarded.set(partitionOf(host), host);
    return own;
  }
}

function placeAt(at: Address, own: Session, host: string): StoragePlace {
  return {
    session: at === 'shell' ? session.defaultSession : own,
    origin: (at === 'web' ? webOriginOf : originOfHost)(host),
    isUnderShell: at === 'shell',
  };
}

function notMoved(error: unknown): CodedError {
  return new CodedError(
    'write_failed',
    `Its saved data could not be moved (${messageOf(error)}), and none of it is lost. Close its other windows or free some disk space, and reload it.`,
  );
}
