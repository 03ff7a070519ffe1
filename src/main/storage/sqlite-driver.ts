import { createRequire } from 'node:module';
import { CodedError, messageOf } from '../../shared/errors';

export type Value = string | number | Uint8Array | null;

export interface Statement {
  all(values: Value[]): unknown[];
  run(values: Value[]): { lastInsertRowid: number | bigint };
}

/** The little that we need of SQLite, which both drivers have. */
export interface Connection {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
}

export interface Driver {
  name: 'node:sqlite' | 'libsql';
  connect(file: string): Connection;
}

interface NodeSqlite {
  DatabaseSync: new (file: string) => Omit<Connection, 'prepare'> & {
    prepare(sql: string): {
      [Method in keyof Statement]: (...values: Value[]) => ReturnType<Statement[Method]>;
    };
  };
}

export type SqliteFault = 'damage' | 'full' | 'io';

/** By SQLite's result code: https://sqlite.org/rescode.html */
const FAULTS: Partial<Record<number, SqliteFault>> = {
  10: 'io', // SQLITE_IOERR
  11: 'damage', // SQLITE_CORRUPT
  13: 'full', // SQLITE_FULL
  14: 'io', // SQLITE_CANTOPEN
  26: 'damage', // SQLITE_NOTADB
};

let chosen: Driver | undefined;

/** Node's own SQLite needs no native module. Only Node 20 and Electron 33 lack it. */
export function sqliteDriver(): Driver {
  return (chosen ??= builtInDriver() ?? libsqlDriver());
}

export function sqliteFaultOf(error: unknown): SqliteFault | undefined {
  const { errcode, rawCode } = error as { errcode?: number; rawCode?: number };
  // The low byte is the kind of error, and the rest is detail.
  return FAULTS[(errcode ?? rawCode ?? 0) & 0xff];
}

function builtInDriver(): Driver | undefined {
  const sqlite = loadBuiltIn();
  if (!sqlite) return undefined;
  return {
    name: 'node:sqlite',
    connect(file) {
      const database = new sqlite.DatabaseSync(file);
      return {
        exec: (sql) => database.exec(sql),
        close: () => database.close(),
        prepare(sql) {
          const statement = database.prepare(sql);
          return {
            all: (values) => statement.all(...values),
            run: (values) => statement.run(...values),
          };
        },
      };
    },
  };
}

function loadBuiltIn(): NodeSqlite | undefined {
  // Loading it prints a warning that it is experimental, which a user can do nothing about.
  const emitWarning = process.emitWarning.bind(process);
  process.emitWarning = () => undefined;
  try {
    return process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  } catch {
    // Some Electrons list the module but were built without it.
    return undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

function libsqlDriver(): Driver {
  try {
    const Libsql = createRequire(import.meta.url)('libsql') as new (file: string) => Connection;
    return { name: 'libsql', connect: (file) => new Libsql(file) };
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    throw new CodedError(
      'no_runtime',
      `Node ${process.versions.node} has no SQLite of its own, and libsql, which stands in for it, did not load (${reason ?? ''}). Install Node 22.13 or later.`,
    );
  }
}
