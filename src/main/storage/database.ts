import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { CodedError, messageOf } from '../../shared/errors';
import { diskFull } from './disk-full';
import { assertKnownFormat } from './format-version';
import { setAside } from './set-aside';
import {
  sqliteDriver,
  sqliteFaultOf,
  type Connection,
  type Statement,
  type Value,
} from './sqlite-driver';

export type { Value };

/** How long to wait while another process of ours writes. */
const BUSY_TIMEOUT_MS = 10_000;
const MOST_KEPT_STATEMENTS = 200;

/** One SQLite file, whichever driver this runtime has. */
export class Database {
  readonly #file: string;
  readonly #connection: Connection;
  readonly #statements = new Map<string, Statement>();
  #isInTransaction = false;

  /** `migrations[n]` takes format n to n + 1. Released ones never change; add to the end. */
  constructor(file: string, migrations: readonly string[]) {
    this.#file = file;
    try {
      this.#connection = connectToSound(file, migrations);
    } catch (error) {
      throw unreadable(file, error);
    }
    try {
      this.#migrate(migrations);
    } catch (error) {
      this.close();
      throw unreadable(file, error);
    }
  }

  exec(sql: string): void {
    this.#explained(() => this.#connection.exec(sql));
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#explained(() => this.#prepare(sql).all(values)) as Row[];
  }

  /** Gives the id of the last row that was inserted. */
  run(sql: string, ...values: Value[]): number {
    return Number(this.#explained(() => this.#prepare(sql).run(values)).lastInsertRowid);
  }

  /** One inside another is part of it. */
  transaction<Result>(work: () => Result): Result {
    if (this.#isInTransaction) return work();
    this.exec('BEGIN IMMEDIATE');
    this.#isInTransaction = true;
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      this.#rollBack();
      throw error;
    } finally {
      this.#isInTransaction = false;
    }
  }

  close(): void {
    this.#statements.clear();
    this.#connection.close();
  }

  /** Even a read needs room, for the side files of a database in WAL mode. */
  #explained<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw diskFull(this.#file, error) ?? error;
    }
  }

  #rollBack(): void {
    try {
      this.exec('ROLLBACK');
    } catch {
      // On a full disk SQLite has rolled back already, and the first error is the one to report.
    }
  }

  #migrate(migrations: readonly string[]): void {
    const format = (): number =>
      this.rows<{ user_version: number }>('PRAGMA user_version')[0]?.user_version ?? 0;
    assertKnownFormat(this.#file, format(), migrations.length);
    if (format() === migrations.length) return;
    this.transaction(() => {
      // Read again under the lock: another process may have got here first.
      for (const migration of migrations.slice(format())) this.exec(migration);
      this.exec(`PRAGMA user_version = ${migrations.length}`);
    });
  }

  /** A page of posts runs the same few statements hundreds of times. */
  #prepare(sql: string): Statement {
    if (this.#statements.size > MOST_KEPT_STATEMENTS) this.#statements.clear();
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

/** A damaged file is set aside, and a new one takes its place. */
function connectToSound(file: string, migrations: readonly string[]): Connection {
  mkdirSync(path.dirname(file), { recursive: true });
  const connection = connect(file);
  if (!isDamaged(connection, migrations)) return connection;
  connection.close();
  setAside(file, ['-wal', '-shm', '-journal']);
  return connect(file);
}

function connect(file: string): Connection {
  const connection = sqliteDriver().connect(file);
  connection.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return connection;
}

/**
 * Reads each table's first page, which finds a torn or cut file without reading all of it. It
 * prepares no statement: under libsql one keeps the file open, and Windows could not rename it.
 */
function isDamaged(connection: Connection, migrations: readonly string[]): boolean {
  const tables = migrations.join().match(/(?<=CREATE TABLE )\w+/g) ?? [];
  return ['sqlite_schema', ...tables].some((table) => {
    try {
      connection.exec(`SELECT 1 FROM ${table} LIMIT 1`);
      return false;
    } catch (error) {
      return sqliteFaultOf(error) === 'damage';
    }
  });
}

function unreadable(file: string, error: unknown): CodedError {
  if (error instanceof CodedError) return error;
  return (
    diskFull(file, error) ??
    new CodedError(
      'unreadable_data',
      `${file} cannot be opened (${messageOf(error)}). Check that its folder is writable, or restore the file from a backup.`,
    )
  );
}

/** Opens a database for one piece of work, unless it has never been made. */
export function ifDatabaseExists(
  file: string,
  migrations: readonly string[],
  work: (database: Database) => void,
): void {
  if (!existsSync(file)) return;
  const database = new Database(file, migrations);
  try {
    work(database);
  } finally {
    database.close();
  }
}

/**
 * A full disk has no room for a WAL's shared memory file, which a connection with an exclusive lock
 * does without: https://sqlite.org/wal.html#noshm
 */
function connectToRead(file: string): Connection {
  const shared = connect(file);
  try {
    shared.exec('SELECT 1 FROM sqlite_schema LIMIT 1');
  } catch (error) {
    if (!diskFull(file, error)) return shared;
    shared.close();
    const exclusive = connect(file);
    exclusive.exec('PRAGMA locking_mode = EXCLUSIVE');
    return exclusive;
  }
  return shared;
}

/** Writes one moment of a database that may be in use. False if the file is too damaged to read. */
export function copyDatabase(file: string, copy: string): boolean {
  const connection = connectToRead(file);
  try {
    connection.exec(`VACUUM INTO '${copy.replaceAll("'", "''")}'`);
    return true;
  } catch (error) {
    if (sqliteFaultOf(error) === 'damage') return false;
    throw error;
  } finally {
    connection.close();
  }
}
