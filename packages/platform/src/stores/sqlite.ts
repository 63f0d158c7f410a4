import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';
import { SetupError } from '../runtime/errors.ts';
import { newerFormatError } from './format-version.ts';

type Parameters = Record<string, string | number | null>;

/** Each statement is prepared once, and takes named parameters. */
export interface SqliteDatabase {
  all<Row>(sql: string, parameters?: Parameters): Row[];
  /** A table's rows in order of `id`, from after one. */
  pageOf<Row extends { id: string }>(table: string, after: string, limit: number): Row[];
  /** Gives the number of rows that it changed. */
  run(sql: string, parameters: Parameters): number;
  inTransaction<Result>(work: () => Result): Result;
  close(): void;
}

function openAndMigrate(path: string, migrations: readonly string[]): Database.Database {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  // Creating the file here makes it private from the start, and SQLite gives its journal the same mode.
  // An existing one is not touched: closing any handle on it would drop this process's SQLite locks.
  if (!existsSync(path)) closeSync(openSync(path, 'a', 0o600));

  const database = new Database(path);
  // With `synchronous = FULL`, a write that has returned is on disk.
  database.exec(
    'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON',
  );

  const migrate = database.transaction(() => {
    const { user_version: version } = database.prepare('PRAGMA user_version').get() as {
      user_version: number;
    };
    if (version > migrations.length) throw newerFormatError(path, version, migrations.length);
    for (const migration of migrations.slice(version)) database.exec(migration);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
  migrate.immediate();
  return database;
}

/** Opens a database and brings it up to date. Migration n, a script, makes format version n + 1. */
export function openSqlite(path: string, migrations: readonly string[]): SqliteDatabase {
  let database: Database.Database;
  try {
    database = openAndMigrate(path, migrations);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new SetupError(
      `${path} cannot be opened (${code || message}). DATA_DIR must be a folder that we can write to.`,
    );
  }

  const statements = new Map<string, Database.Statement<[Parameters]>>();
  function prepared(sql: string): Database.Statement<[Parameters]> {
    const statement = statements.get(sql) ?? database.prepare<[Parameters]>(sql);
    statements.set(sql, statement);
    return statement;
  }

  return {
    all: <Row>(sql: string, parameters = {}) => prepared(sql).all(parameters) as Row[],
    pageOf: <Row>(table: string, after: string, limit: number) =>
      prepared(`SELECT * FROM ${table} WHERE id > :after ORDER BY id LIMIT :limit`).all({
        after,
        limit,
      }) as Row[],
    run: (sql, parameters) => prepared(sql).run(parameters).changes,
    inTransaction: (work) => database.transaction(work).immediate(),
    close: () => database.close(),
  };
}

/** Writes a consistent snapshot of a database to a new file, even while another process writes to it. */
export function copySqlite(from: string, to: string): void {
  closeSync(openSync(to, 'wx', 0o600));
  const database = new Database(from);
  try {
    database.exec('PRAGMA busy_timeout = 5000');
    database.prepare('VACUUM INTO ?').run(to);
  } finally {
    database.close();
  }
}

export function isSqliteDuplicate(error: unknown): boolean {
  return (error as { code?: unknown }).code === 'SQLITE_CONSTRAINT_UNIQUE';
}
