import path from 'node:path';
import { Queue } from '../../shared/queue';
import type { Claim, Share } from '../../shared/scene-shares';
import { Database } from '../storage/database';

const MIGRATIONS = [
  `CREATE TABLE shares (
     is_under_shell INTEGER NOT NULL,
     kind TEXT NOT NULL,
     name TEXT NOT NULL,
     host TEXT NOT NULL,
     PRIMARY KEY (is_under_shell, kind, name)
   );`,
];
/** Any scene can send claims, so they must not be able to fill the disk. */
export const MOST_SHARES = 20_000;

/** Which offline scene each name in the stage's storage belongs to. */
export class SceneShares {
  #opened?: Database;
  readonly #releases = new Queue();

  constructor(private readonly home: string) {}

  /** The first scene to use a name owns it. */
  async claim({ isUnderShell, shares }: Claim): Promise<void> {
    // A running scene stores again what has just been deleted, and that claim must outlast the release.
    await this.#releases.settled();
    const database = this.#database;
    database.transaction(() => {
      const [held] = database.rows<{ count: number }>('SELECT count(*) AS count FROM shares');
      const sql = 'INSERT OR IGNORE INTO shares VALUES (?, ?, ?, ?)';
      for (const { kind, name, host } of shares.slice(0, MOST_SHARES - (held?.count ?? 0)))
        database.run(sql, Number(isUnderShell), kind, name, host);
    });
  }

  /** Gives `deleteData` every scene's shares, and drops this scene's once that has succeeded. */
  release(
    host: string,
    isUnderShell: boolean,
    deleteData: (shares: Share[]) => Promise<void>,
  ): Promise<void> {
    const place = Number(isUnderShell);
    return this.#releases.run(async () => {
      const sql = 'SELECT kind, name, host FROM shares WHERE is_under_shell = ?';
      await deleteData(this.#database.rows<Share>(sql, place));
      this.#database.run('DELETE FROM shares WHERE is_under_shell = ? AND host = ?', place, host);
    });
  }

  get #database(): Database {
    const file = path.join(this.home, 'data', 'scene-shares.db');
    return (this.#opened ??= new Database(file, MIGRATIONS));
  }
}
