import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';
import { newerFormatError } from './format-version.ts';

export type SqliteDatabase = Database.Database;

/** Opens a database and brings it up to date. Migration n, a script, makes format version n + 1. */
export function openSqlite(path: string, migrations: readonly string[]): SqliteDatabase {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  // Made here, the file is private from the start, and SQLite gives its journal the same mode.
  closeSync(openSync(path, 'a', 0o600));

  const database = new Database(path);
  // With `synchronous = FULL`, a write that has returned is on disk.
  database.exec(
    'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON',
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

export function isSqliteDuplicate(error: unknown): boolean {
  return (error as { code?: unknown }).code === 'SQLITE_CONSTRAINT_UNIQUE';
}
