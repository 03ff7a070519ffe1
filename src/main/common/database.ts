import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'libsql';
import { CodedError, messageOf } from '../../shared/errors';
import { assertKnownFormat } from './format-version';
import { setAside } from './set-aside';

export type { Database } from 'libsql';

/** How long to wait while another process of ours writes. */
const BUSY_TIMEOUT_MS = 10_000;

/** `migrations[n]` takes format n to n + 1. Released ones never change; add to the end. */
export function openDatabase(file: string, migrations: readonly string[]): Database.Database {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    const database = openIfSound(file, migrations);
    if (database) return database;
    setAside(file, ['-wal', '-shm', '-journal']);
    return open(file, migrations);
  } catch (error) {
    if (error instanceof CodedError) throw error;
    throw new CodedError(
      'unreadable_data',
      `${file} cannot be opened (${messageOf(error)}). Check that its folder is writable, or restore the file from a backup.`,
    );
  }
}

function open(file: string, migrations: readonly string[]): Database.Database {
  const database = new Database(file);
  try {
    database.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    migrate(database, file, migrations);
    // Reads each table's first page, which finds a torn or cut file without reading all of it.
    const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
    for (const { name } of tables as { name: string }[])
      database.exec(`SELECT 1 FROM "${name}" LIMIT 1`);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

function openIfSound(file: string, migrations: readonly string[]): Database.Database | undefined {
  try {
    return open(file, migrations);
  } catch (error) {
    if (/^SQLITE_(NOTADB|CORRUPT)/.test((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
}

function migrate(database: Database.Database, file: string, migrations: readonly string[]): void {
  const format = (): number => {
    const [row] = database.prepare('PRAGMA user_version').all() as [{ user_version: number }];
    return row.user_version;
  };
  assertKnownFormat(file, format(), migrations.length);
  if (format() === migrations.length) return;
  inTransaction(database, () => {
    // Read again under the lock: another process may have got here first.
    for (const migration of migrations.slice(format())) database.exec(migration);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
}

/** libsql's own wrapper hides "disk full" behind its failure to roll back a second time. */
export function inTransaction<Result>(database: Database.Database, work: () => Result): Result {
  database.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } catch (error) {
    if (database.inTransaction) database.exec('ROLLBACK');
    throw error;
  }
}
