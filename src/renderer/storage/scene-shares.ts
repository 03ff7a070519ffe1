// Offline scenes share the stage's storage. This notes which scene each name belongs to.
import { FILES_PATH } from '../../shared/urls';
import { databaseNames, deleteDatabase } from './databases';

const OWNERS_KEY = 'oddshell:owners';
const REVISION_IN_A_STACK = new RegExp(`${FILES_PATH}/([^/]+)/`);

type Kind = 'item' | 'database';
/** The host of the scene that first used each `<kind> <name>`. */
type Owners = Record<string, string | undefined>;

const storage = localStorage;

const readOwners = (): Owners => JSON.parse(storage.getItem(OWNERS_KEY) ?? '{}') as Owners;

/** `hostOf` gives the scene that was launched with a revision. */
export function noteSceneShares(hostOf: (revision: string) => string | undefined): void {
  // The stack says whose code is running, even while one scene fades into the next.
  function claim(kind: Kind, name: unknown): void {
    const owners = readOwners();
    const key = `${kind} ${String(name)}`;
    if (owners[key]) return;
    const host = hostOf(REVISION_IN_A_STACK.exec(new Error().stack ?? '')?.[1] ?? '');
    if (host) storage.setItem(OWNERS_KEY, JSON.stringify({ ...owners, [key]: host }));
  }

  // Reading counts too, for what a scene stored before any notes were kept.
  const claimIfStored = (name: unknown): void => {
    if (storage.getItem(String(name)) !== null) claim('item', name);
  };
  const watched = new Proxy(storage, {
    get(_, name) {
      const member: unknown = Reflect.get(storage, name);
      if (typeof member !== 'function') {
        claimIfStored(name);
        return member;
      }
      return (...args: unknown[]): unknown => {
        const result: unknown = Reflect.apply(member, storage, args);
        if (name === 'getItem' || name === 'setItem') claimIfStored(args[0]);
        return result;
      };
    },
    set(_, name, value: string) {
      storage.setItem(String(name), value);
      claimIfStored(name);
      return true;
    },
  });
  Object.defineProperty(window, 'localStorage', { value: watched });

  const open = indexedDB.open.bind(indexedDB);
  indexedDB.open = (name, version) => {
    claim('database', name);
    return open(name, version);
  };
}

export async function forgetScene(host: string): Promise<void> {
  const owners = readOwners();
  const slug = host.slice(0, host.lastIndexOf('.'));
  // What nobody has used since notes were kept is judged by its name, as in "odd.<slug>.score".
  const isItsOwn = (kind: Kind, name: string): boolean =>
    (owners[`${kind} ${name}`] ?? (name.split(/[^a-z0-9-]/i).includes(slug) && host)) === host;

  for (const name of Object.keys(storage)) {
    if (name !== OWNERS_KEY && isItsOwn('item', name)) storage.removeItem(name);
  }
  for (const name of await databaseNames()) {
    // The stage may have it open for as long as it runs.
    if (isItsOwn('database', name)) await deleteDatabase(name, 0);
  }
  const others = Object.entries(owners).filter(([, owner]) => owner !== host);
  storage.setItem(OWNERS_KEY, JSON.stringify(Object.fromEntries(others)));
}
