import path from 'node:path';
import { DEFAULT_GRANT, type SiteAccess, type SiteGrant } from '../../../shared/site-ipc';
import { Database, ifDatabaseExists } from '../../storage/database';
import type { Keeper } from '../../storage/keeper';
import { RestError } from '../rest-error';
import type { Credentials } from './forward';

const MIGRATIONS = [
  `CREATE TABLE connection (address TEXT NOT NULL, username TEXT NOT NULL, sealed_password TEXT);
   CREATE TABLE grants (host TEXT PRIMARY KEY, site TEXT NOT NULL, may_write INTEGER NOT NULL);`,
];

/** The OS's keyring. Each gives nothing where it cannot do its work. */
export interface Vault {
  seal(secret: string): string | undefined;
  open(sealed: string): string | undefined;
}

interface ConnectionRow {
  address: string;
  username: string;
  sealed_password: string | null;
}

interface GrantRow {
  host: string;
  site: SiteGrant['site'];
  may_write: number;
}

const fileIn = (home: string): string => path.join(home, 'data', 'site-access.db');

export const siteAccessKeeper = (home: string): Keeper => ({
  forgetAccess: ({ host }) =>
    ifDatabaseExists(fileIn(home), MIGRATIONS, (database) => {
      database.run('DELETE FROM grants WHERE host = ?', host);
    }),
});

/** The user's own site, and which site each app is given. */
export class AccessStore {
  readonly #database: Database;
  #password?: string;

  constructor(
    home: string,
    private readonly vault: Vault,
  ) {
    this.#database = new Database(fileIn(home), MIGRATIONS);
    this.#database.exec('PRAGMA secure_delete = ON');
  }

  summary(): SiteAccess {
    const row = this.#connection();
    const grants = this.#grants();
    if (!row) return { connection: null, grants };
    const kept = row.sealed_password === null ? 'unsaved' : 'saved';
    const password = this.#passwordOf(row) === undefined ? 'missing' : kept;
    return { connection: { address: row.address, username: row.username, password }, grants };
  }

  get isConnected(): boolean {
    return this.#connection() !== undefined;
  }

  grantOf(host: string): SiteGrant {
    return this.#grants()[host] ?? DEFAULT_GRANT;
  }

  credentials(): Credentials {
    const row = this.#connection();
    const password = row && this.#passwordOf(row);
    if (row && password !== undefined)
      return { address: row.address, username: row.username, password };
    throw new RestError(
      401,
      'site_not_connected',
      'Oddshell has no password for your site. Connect to it in the Site window.',
    );
  }

  /** Access that was given to one site or user does not pass to another. */
  connect({ address, username, password }: Credentials): void {
    const before = this.#connection();
    const sealed = this.vault.seal(password) ?? null;
    this.#database.transaction(() => {
      if (before?.address !== address || before.username !== username) this.#revokeOwnSite();
      this.#database.exec('DELETE FROM connection');
      this.#database.run('INSERT INTO connection VALUES (?, ?, ?)', address, username, sealed);
    });
    this.#password = password;
  }

  disconnect(): void {
    this.#database.transaction(() => {
      this.#revokeOwnSite();
      this.#database.exec('DELETE FROM connection');
    });
    this.#password = undefined;
  }

  grant(host: string, { site, mayWrite }: SiteGrant): void {
    this.#database.run('REPLACE INTO grants VALUES (?, ?, ?)', host, site, Number(mayWrite));
  }

  #revokeOwnSite(): void {
    this.#database.exec("DELETE FROM grants WHERE site = 'own'");
  }

  #passwordOf({ sealed_password: sealed }: ConnectionRow): string | undefined {
    return (this.#password ??= sealed === null ? undefined : this.vault.open(sealed));
  }

  #connection(): ConnectionRow | undefined {
    return this.#database.rows<ConnectionRow>('SELECT * FROM connection')[0];
  }

  #grants(): SiteAccess['grants'] {
    const rows = this.#database.rows<GrantRow>('SELECT * FROM grants');
    return Object.fromEntries(
      rows.map(({ host, site, may_write }) => [host, { site, mayWrite: may_write === 1 }]),
    );
  }
}
