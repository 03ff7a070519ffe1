// IndexedDB, read out and written back whole: its stores, indexes, rows and key generators.
import { pack, unpack, type OnLeftOut } from './portable';

const ROWS_AT_ONCE = 50;
/** A generator that has passed this gives no more keys. */
const LAST_GENERATED_KEY = 2 ** 53;

interface StoreShape extends IDBObjectStoreParameters {
  name: string;
  indexes: (IDBIndexParameters & { name: string; keyPath: string | string[] })[];
}

export type DatabasePiece =
  | { kind: 'database'; name: string; version: number; stores: StoreShape[] }
  | { kind: 'rows'; database: string; store: string; keys: IDBValidKey[]; values: unknown[] }
  | { kind: 'generator'; database: string; store: string; lastKey: number };

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('IndexedDB failed.'));
  });
}

export async function databaseNames(): Promise<string[]> {
  return (await indexedDB.databases()).flatMap(({ name }) => name ?? []).sort();
}

/** False if another page still has it open after `patienceMs`. It then goes when that page lets go. */
export function deleteDatabase(name: string, patienceMs: number): Promise<boolean> {
  const request = indexedDB.deleteDatabase(name);
  const stillBlocked = new Promise<boolean>((resolve) => {
    request.onblocked = () => setTimeout(resolve, patienceMs, false);
  });
  return Promise.race([settled(request).then(() => true), stillBlocked]);
}

export async function* readDatabases(onLeftOut: OnLeftOut): AsyncGenerator<DatabasePiece> {
  for (const name of await databaseNames()) {
    const database = await settled(indexedDB.open(name));
    const storeCalled = (store: string, mode?: IDBTransactionMode): IDBObjectStore =>
      database.transaction(store, mode).objectStore(store);
    const stores = [...database.objectStoreNames].map((store) => shapeOf(storeCalled(store)));
    yield { kind: 'database', name, version: database.version, stores };
    for (const { name: store, autoIncrement } of stores) {
      for (let after: IDBKeyRange | null = null; ;) {
        const from = storeCalled(store);
        const [keys, values]: [IDBValidKey[], unknown[]] = await Promise.all([
          settled(from.getAllKeys(after, ROWS_AT_ONCE)),
          settled(from.getAll(after, ROWS_AT_ONCE)),
        ]);
        if (keys.length === 0) break;
        after = IDBKeyRange.lowerBound(keys.at(-1), true);
        yield {
          kind: 'rows',
          database: name,
          store,
          keys,
          values: (await pack(values, onLeftOut)) as unknown[],
        };
      }
      if (autoIncrement)
        yield {
          kind: 'generator',
          database: name,
          store,
          lastKey: await lastKeyOf(storeCalled(store, 'readwrite')),
        };
    }
    database.close();
  }
}

function shapeOf(store: IDBObjectStore): StoreShape {
  const indexes = [...store.indexNames].map((name) => {
    const { keyPath, unique, multiEntry } = store.index(name);
    return { name, keyPath, unique, multiEntry };
  });
  return { name: store.name, keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes };
}

/** A generator cannot be read, so this takes a key from it and undoes that. */
function lastKeyOf(store: IDBObjectStore): Promise<number> {
  return settled(store.add({})).then(
    (key) => {
      store.transaction.abort();
      return Number(key) - 1;
    },
    () => LAST_GENERATED_KEY,
  );
}

export async function writeDatabasePiece(piece: DatabasePiece): Promise<void> {
  if (piece.kind === 'database') return create(piece.name, piece.version, piece.stores);
  // First, as a transaction ends when it is left waiting.
  const values = piece.kind === 'rows' ? ((await unpack(piece.values)) as unknown[]) : [];
  const database = await settled(indexedDB.open(piece.database));
  const transaction = database.transaction(piece.store, 'readwrite', { durability: 'strict' });
  const store = transaction.objectStore(piece.store);
  if (piece.kind === 'generator') void windTo(store, piece.lastKey);
  else
    piece.keys.forEach((key, at) =>
      store.put(values[at], store.keyPath === null ? key : undefined),
    );
  await new Promise((done, failed) => {
    transaction.oncomplete = done;
    transaction.onabort = () => failed(transaction.error ?? new Error('A write was undone.'));
  }).finally(() => database.close());
}

async function create(name: string, version: number, stores: StoreShape[]): Promise<void> {
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    for (const shape of stores) {
      const store = opening.result.createObjectStore(shape.name, shape);
      for (const index of shape.indexes) store.createIndex(index.name, index.keyPath, index);
    }
  };
  (await settled(opening)).close();
}

/** Using a key moves the generator past it, so that a deleted row's key is not given out again. */
async function windTo(store: IDBObjectStore, lastKey: number): Promise<void> {
  if (lastKey === 0 || (await settled(store.count(lastKey))) > 0) return;
  if (typeof store.keyPath !== 'string') store.put({}, lastKey);
  else
    store.put(
      store.keyPath.split('.').reduceRight<unknown>((inner, name) => ({ [name]: inner }), lastKey),
    );
  store.delete(lastKey);
}
