import { isSqliteDuplicate, openSqlite } from '@sweater-weather/platform/stores/sqlite';
import type { User, UserStore } from './user-store.ts';

const MIGRATIONS = [
  `CREATE TABLE users (
    id TEXT PRIMARY KEY,
    email TEXT NOT NULL UNIQUE,
    passwordDigest TEXT NOT NULL,
    apiKeyHash TEXT NOT NULL UNIQUE,
    apiKeySealed TEXT NOT NULL,
    createdAt INTEGER NOT NULL
  ) STRICT`,
];

export function openSqliteUserStore(path: string): UserStore {
  const database = openSqlite(path, MIGRATIONS);
  const insert = database.prepare(
    'INSERT INTO users VALUES (:id, :email, :passwordDigest, :apiKeyHash, :apiKeySealed, :createdAt)',
  );
  const selectBy = {
    id: database.prepare('SELECT * FROM users WHERE id = ?'),
    email: database.prepare('SELECT * FROM users WHERE email = ?'),
    apiKeyHash: database.prepare('SELECT * FROM users WHERE apiKeyHash = ?'),
  };

  return {
    async insert(user) {
      try {
        insert.run(user);
        return 'inserted';
      } catch (error) {
        if (isSqliteDuplicate(error)) return 'duplicate';
        throw error;
      }
    },
    async findBy(field, value) {
      return (selectBy[field].all(value)[0] as User | undefined) ?? null;
    },
    async ping() {
      database.exec('SELECT 1 FROM users LIMIT 1');
    },
    async close() {
      database.close();
    },
  };
}
