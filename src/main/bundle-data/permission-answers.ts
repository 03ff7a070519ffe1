import path from 'node:path';
import { Database, ifDatabaseExists } from '../storage/database';
import type { Keeper } from '../storage/keeper';

const MIGRATIONS = [
  `CREATE TABLE answers (
     host TEXT NOT NULL,
     permission TEXT NOT NULL,
     is_granted INTEGER NOT NULL,
     PRIMARY KEY (host, permission)
   );`,
];
const FORGET = 'DELETE FROM answers WHERE host = ?';

const fileIn = (home: string): string => path.join(home, 'data', 'permissions.db');

export const permissionsKeeper = (home: string): Keeper => ({
  forgetAccess: ({ host }) =>
    ifDatabaseExists(fileIn(home), MIGRATIONS, (database) => void database.run(FORGET, host)),
});

/** What the user has said to each bundle that asked for a browser permission. */
export class PermissionAnswers {
  #opened?: Database;

  constructor(private readonly home: string) {}

  /** By the permission's name. One that is missing has not been asked for. */
  of(host: string): Record<string, boolean | undefined> {
    const sql = 'SELECT permission, is_granted FROM answers WHERE host = ?';
    const rows = this.#database.rows<{ permission: string; is_granted: number }>(sql, host);
    return Object.fromEntries(rows.map((row) => [row.permission, row.is_granted === 1]));
  }

  remember(host: string, permission: string, isGranted: boolean): void {
    this.#database.run(
      'REPLACE INTO answers VALUES (?, ?, ?)',
      host,
      permission,
      Number(isGranted),
    );
  }

  forget(host: string): void {
    this.#database.run(FORGET, host);
  }

  get #database(): Database {
    return (this.#opened ??= new Database(fileIn(this.home), MIGRATIONS));
  }
}
