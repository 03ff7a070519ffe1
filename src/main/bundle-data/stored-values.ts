import path from 'node:path';
import { CodedError, messageOf } from '../../shared/errors';
import { Database, ifDatabaseExists } from '../storage/database';
import type { Keeper } from '../storage/keeper';

export const QUOTA_BYTES = 100_000_000;

const MIGRATIONS = [
  `CREATE TABLE stored_values (
     host TEXT NOT NULL,
     key TEXT NOT NULL,
     size_bytes INTEGER NOT NULL,
     json TEXT NOT NULL,
     PRIMARY KEY (host, key)
   );`,
];

export function assertWithinQuota(sizeBytes: number): void {
  if (sizeBytes <= QUOTA_BYTES) return;
  throw new CodedError(
    'storage_full',
    `A bundle may store ${QUOTA_BYTES / 1_000_000} MB, and this would pass that. Delete something that it has saved.`,
  );
}

const fileIn = (home: string): string => path.join(home, 'data', 'values.db');

/** The user's files that a wallpaper may read. That is access, so no stranger inherits it. */
export const PICKED_TOPIC = 'picked';
/** Where a slideshow has got to. */
export const PROGRESS_TOPIC = 'progress';

/** Oddshell files what it keeps about a bundle under that bundle's host too, as `<host>/<topic>`. */
export const storedValuesKeeper = (home: string): Keeper => ({
  forgetAccess: ({ host }) =>
    ifDatabaseExists(fileIn(home), MIGRATIONS, (database) => {
      database.run('DELETE FROM stored_values WHERE host = ?', `${host}/${PICKED_TOPIC}`);
    }),
  forgetData: ({ host }) =>
    ifDatabaseExists(fileIn(home), MIGRATIONS, (database) => {
      database.run('DELETE FROM stored_values WHERE host = ? OR host GLOB ?', host, `${host}/*`);
    }),
});

/** What widgets and apps store, as JSON, under the host name of the origin that stored it. */
export class StoredValues {
  readonly #database: Database;

  constructor(home: string) {
    this.#database = new Database(fileIn(home), MIGRATIONS);
    // Widgets write synchronously, and this makes a write cost one flush, not three.
    this.#database.exec('PRAGMA journal_mode = WAL');
  }

  keys(host: string): string[] {
    const sql = 'SELECT key FROM stored_values WHERE host = ? ORDER BY key';
    return this.#database.rows<{ key: string }>(sql, host).map(({ key }) => key);
  }

  /** Null for a key that was never set. */
  get(host: string, key: string): unknown {
    const sql = 'SELECT json FROM stored_values WHERE host = ? AND key = ?';
    const [row] = this.#database.rows<{ json: string }>(sql, host, key);
    return row ? JSON.parse(row.json) : null;
  }

  set(host: string, key: string, value: unknown): void {
    const json = JSON.stringify(value);
    const sizeBytes = Buffer.byteLength(key) + Buffer.byteLength(json);
    this.#write(() => {
      const sql = 'SELECT total(size_bytes) AS used FROM stored_values WHERE host = ? AND key <> ?';
      const used = this.#database.rows<{ used: number }>(sql, host, key)[0]?.used ?? 0;
      assertWithinQuota(used + sizeBytes);
      this.#database.run(
        'REPLACE INTO stored_values VALUES (?, ?, ?, ?)',
        host,
        key,
        sizeBytes,
        json,
      );
    });
  }

  delete(host: string, key: string): void {
    this.#write(() =>
      this.#database.run('DELETE FROM stored_values WHERE host = ? AND key = ?', host, key),
    );
  }

  clear(host: string): void {
    this.#write(() => this.#database.run('DELETE FROM stored_values WHERE host = ?', host));
  }

  #write(work: () => void): void {
    try {
      this.#database.transaction(work);
    } catch (error) {
      if (error instanceof CodedError) throw error;
      throw new CodedError(
        'write_failed',
        `It could not be saved (${messageOf(error)}). Free some disk space, and try again.`,
      );
    }
  }
}
