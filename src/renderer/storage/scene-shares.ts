// Offline scenes share the stage's storage. This tells the main process which scene uses each name.
import { unwrap, type Outcome } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import {
  namesOf,
  OLD_NOTE_KEY,
  SHARES_PATH,
  sharesInOldNote,
  type Claim,
  type Share,
} from '../../shared/scene-shares';
import { FILES_PATH } from '../../shared/urls';
import { databaseNames, deleteDatabase } from './databases';

const REVISION_IN_A_STACK = new RegExp(`${FILES_PATH}/([^/]+)/`);

// Taken before any scene runs, as one may replace them.
const storage = localStorage;
const post = fetch.bind(window);
const isUnderShell = window !== top;

async function send(shares: Share[]): Promise<void> {
  const body = JSON.stringify({ isUnderShell, shares } satisfies Claim);
  const response = await post(SHARES_PATH, { method: 'POST', body });
  unwrap((await response.json()) as Outcome<unknown>);
}

/** The old note goes only once the main process has stored what it said. */
export async function handOverOldNote(): Promise<void> {
  const note = storage.getItem(OLD_NOTE_KEY);
  if (note === null) return;
  await send(sharesInOldNote(note));
  storage.removeItem(OLD_NOTE_KEY);
}

/** `hostOf` gives the scene that was launched with a revision. */
export function noteSceneShares(hostOf: (revision: string) => string | undefined): void {
  const claimedItems = new Set<string>();
  const unsent: Share[] = [];
  // In turn, as the first claim wins. A failure must not reach the page, where a scene would be blamed.
  const claims = new Queue();
  claims.run(handOverOldNote).catch(console.warn);

  // The stack says whose code is running, even while one scene fades into the next.
  function claim(kind: Share['kind'], name: string): void {
    const host = hostOf(REVISION_IN_A_STACK.exec(new Error().stack ?? '')?.[1] ?? '');
    if (!host) return;
    if (kind === 'item') claimedItems.add(name);
    if (unsent.push({ kind, name, host }) === 1)
      claims.run(() => send(unsent.splice(0))).catch(console.warn);
  }

  // Reading counts too, for what a scene stored before any notes were kept.
  const claimIfStored = (given: unknown): void => {
    const name = String(given);
    if (!claimedItems.has(name) && storage.getItem(name) !== null) claim('item', name);
  };
  // Clearing a scene's data deletes its keys from another page, and its claims with them.
  addEventListener('storage', ({ key, newValue }) => {
    if (key !== null && newValue === null) claimedItems.delete(key);
  });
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
  indexedDB.open = (name: unknown, version) => {
    claim('database', String(name));
    return open(String(name), version);
  };
}

export async function forgetScene(host: string, shares: Share[]): Promise<void> {
  for (const name of namesOf(host, 'item', Object.keys(storage), shares)) storage.removeItem(name);
  // The stage may have one open for as long as it runs, so this does not wait.
  for (const name of namesOf(host, 'database', await databaseNames(), shares))
    await deleteDatabase(name, 0);
}
