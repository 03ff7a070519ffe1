import path from 'node:path';
import { Database, ifDatabaseExists } from '../../storage/database';
import type { Keeper } from '../../storage/keeper';
import { assertWithinQuota } from '../../bundle-data/stored-values';
import type { NoteFields } from './note';

const MIGRATIONS = [
  // An id is never used twice, since the app keeps unsaved drafts by id.
  `CREATE TABLE notes (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     host TEXT NOT NULL,
     version INTEGER NOT NULL,
     created_ms INTEGER NOT NULL,
     updated_ms INTEGER NOT NULL,
     trashed_ms INTEGER,
     size_bytes INTEGER NOT NULL,
     fields TEXT NOT NULL
   );
   CREATE TABLE revisions (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     note_id INTEGER NOT NULL,
     created_ms INTEGER NOT NULL,
     title TEXT NOT NULL,
     body TEXT NOT NULL
   );
   CREATE INDEX revisions_by_note ON revisions (note_id);
   CREATE TRIGGER revisions_go_too AFTER DELETE ON notes
     BEGIN DELETE FROM revisions WHERE note_id = old.id; END;`,
];
export const KEPT_REVISIONS = 30;
/** As in WordPress. */
const TRASH_LASTS_MS = 30 * 24 * 60 * 60_000;

export interface StoredNote {
  id: number;
  version: number;
  createdMs: number;
  updatedMs: number;
  fields: NoteFields;
}

export interface Revision extends Pick<NoteFields, 'title' | 'body'> {
  id: number;
  createdMs: number;
}

const fileIn = (home: string): string => path.join(home, 'data', 'notes.db');

export const notesKeeper = (home: string): Keeper => ({
  forgetData: ({ host }) =>
    ifDatabaseExists(fileIn(home), MIGRATIONS, (database) => {
      database.run('DELETE FROM notes WHERE host = ?', host);
    }),
});

/** Notes and their earlier wordings, under the host name of the app that wrote them. */
export class NoteStore {
  #opened?: Database;

  constructor(private readonly home: string) {}

  /** Most data folders never need the file. */
  get #database(): Database {
    return (this.#opened ??= new Database(fileIn(this.home), MIGRATIONS));
  }

  all(host: string): StoredNote[] {
    const expiredMs = Date.now() - TRASH_LASTS_MS;
    this.#database.run('DELETE FROM notes WHERE trashed_ms < ?', expiredMs);
    return this.#select('trashed_ms IS NULL', host);
  }

  trashed(host: string): StoredNote[] {
    return this.#select('trashed_ms IS NOT NULL', host);
  }

  find(host: string, id: number): StoredNote | undefined {
    return this.#select('trashed_ms IS NULL AND id = ?', host, id)[0];
  }

  add(host: string, fields: NoteFields): StoredNote {
    return this.#database.transaction(() => {
      const nowMs = Date.now();
      const sql = "INSERT INTO notes VALUES (NULL, ?, 0, ?, ?, NULL, 0, '{}')";
      const id = this.#database.run(sql, host, nowMs, nowMs);
      return this.save(host, { id, version: 0, createdMs: nowMs, updatedMs: nowMs, fields });
    });
  }

  /** Gives it as its next version. */
  save(host: string, note: StoredNote): StoredNote {
    const saved = { ...note, version: note.version + 1, updatedMs: Date.now() };
    const json = JSON.stringify(note.fields);
    const sizeBytes = Buffer.byteLength(json);
    this.#database.transaction(() => {
      const others = 'SELECT total(size_bytes) AS used FROM notes WHERE host = ? AND id <> ?';
      const [{ used } = { used: 0 }] = this.#database.rows<{ used: number }>(others, host, note.id);
      assertWithinQuota(used + sizeBytes);
      const sql =
        'UPDATE notes SET version = ?, updated_ms = ?, size_bytes = ?, fields = ? WHERE id = ?';
      this.#database.run(sql, saved.version, saved.updatedMs, sizeBytes, json, note.id);
      this.#keepWording(saved);
    });
    return saved;
  }

  setTrashed(host: string, id: number, isTrashed: boolean): void {
    const sql = 'UPDATE notes SET trashed_ms = ? WHERE host = ? AND id = ?';
    this.#database.run(sql, isTrashed ? Date.now() : null, host, id);
  }

  /** Newest first, and so starting with what it says now. */
  revisionsOf({ id }: StoredNote, most = KEPT_REVISIONS): Revision[] {
    const sql = `SELECT id, created_ms AS createdMs, title, body FROM revisions
      WHERE note_id = ? ORDER BY id DESC LIMIT ?`;
    return this.#database.rows<Revision>(sql, id, most);
  }

  #keepWording(note: StoredNote): void {
    const { title, body } = note.fields;
    const [last] = this.revisionsOf(note, 1);
    if (last?.title === title && last.body === body) return;
    const add = 'INSERT INTO revisions VALUES (NULL, ?, ?, ?, ?)';
    this.#database.run(add, note.id, note.updatedMs, title, body);
    const prune = `DELETE FROM revisions WHERE id IN
      (SELECT id FROM revisions WHERE note_id = ? ORDER BY id DESC LIMIT -1 OFFSET ?)`;
    this.#database.run(prune, note.id, KEPT_REVISIONS);
  }

  #select(condition: string, host: string, ...ids: number[]): StoredNote[] {
    const sql = `SELECT id, version, created_ms AS createdMs, updated_ms AS updatedMs, fields
      FROM notes WHERE host = ? AND ${condition} ORDER BY updated_ms DESC, id DESC`;
    return this.#database
      .rows<Omit<StoredNote, 'fields'> & { fields: string }>(sql, host, ...ids)
      .map((row) => ({ ...row, fields: JSON.parse(row.fields) as NoteFields }));
  }
}
