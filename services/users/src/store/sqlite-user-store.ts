import { isSqliteDuplicate, openSqlite } from '@sweater-weather/platform/stores/sqlite';
import type { Deletion, Session, User, UserChanges, UserStore } from './user-store.ts';

const MIGRATIONS = [
  `CREATE TABLE users (
    id TEXT PRIMARY KEY,
    email TEXT NOT NULL UNIQUE,
    passwordDigest TEXT NOT NULL,
    passwordVersion INTEGER NOT NULL,
    apiKeyHash TEXT NOT NULL UNIQUE,
    apiKeySealed TEXT NOT NULL,
    role TEXT NOT NULL,
    units TEXT NOT NULL,
    isDisabled INTEGER NOT NULL,
    createdAt INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE sessions (
    id TEXT PRIMARY KEY,
    userId TEXT NOT NULL,
    passwordVersion INTEGER NOT NULL,
    expiresAt INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX sessionsByUser ON sessions (userId);
  CREATE INDEX sessionsByExpiry ON sessions (expiresAt);
  CREATE TABLE deletions (id TEXT PRIMARY KEY, requestedAt INTEGER NOT NULL) STRICT`,
];

type UserRow = Omit<User, 'isDisabled'> & { isDisabled: number };

const toUser = (row: UserRow): User => ({ ...row, isDisabled: row.isDisabled === 1 });

function toRow({ isDisabled, ...fields }: UserChanges): Partial<UserRow> {
  return isDisabled === undefined ? fields : { ...fields, isDisabled: Number(isDisabled) };
}

function orDuplicate<Outcome>(write: () => Outcome): Outcome | 'duplicate' {
  try {
    return write();
  } catch (error) {
    if (isSqliteDuplicate(error)) return 'duplicate';
    throw error;
  }
}

export function openSqliteUserStore(path: string): UserStore {
  const { all, run, inTransaction, close } = openSqlite(path, MIGRATIONS);

  return {
    insert: async (user) =>
      orDuplicate(() => {
        const sql = `INSERT INTO users VALUES (:id, :email, :passwordDigest, :passwordVersion, :apiKeyHash, :apiKeySealed,
          :role, :units, :isDisabled, :createdAt)`;
        run(sql, toRow(user));
        return 'inserted' as const;
      }),
    findBy: async (field, value) =>
      all<UserRow>(`SELECT * FROM users WHERE ${field} = :value`, { value }).map(toUser)[0] ?? null,
    listByEmail: async (after, limit) =>
      all<UserRow>('SELECT * FROM users WHERE email > :after ORDER BY email LIMIT :limit', {
        after,
        limit,
      }).map(toUser),
    update: async ({ id, passwordVersion = null }, changes) =>
      orDuplicate(() => {
        const assignments = Object.keys(changes).map((column) => `${column} = :${column}`);
        const sql = `UPDATE users SET ${assignments} WHERE id = :id AND passwordVersion = coalesce(:expected, passwordVersion)`;
        return run(sql, { ...toRow(changes), id, expected: passwordVersion }) > 0 ? 'updated' : 'outdated';
      }),
    delete: async (id) =>
      inTransaction(() => {
        run('DELETE FROM sessions WHERE userId = :id', { id });
        run('DELETE FROM users WHERE id = :id', { id });
      }),

    saveSession: async (session) =>
      void run('REPLACE INTO sessions VALUES (:id, :userId, :passwordVersion, :expiresAt)', { ...session }),
    findSession: async (id) => all<Session>('SELECT * FROM sessions WHERE id = :id', { id })[0] ?? null,
    deleteSession: async (id) => void run('DELETE FROM sessions WHERE id = :id', { id }),
    deleteSessionsOf: async (userId) => void run('DELETE FROM sessions WHERE userId = :userId', { userId }),
    deleteExpiredSessions: async (now) => void run('DELETE FROM sessions WHERE expiresAt <= :now', { now }),

    saveDeletion: async (deletion) =>
      void run('REPLACE INTO deletions VALUES (:id, :requestedAt)', { ...deletion }),
    listDeletions: async (limit) =>
      all<Deletion>('SELECT * FROM deletions ORDER BY requestedAt LIMIT :limit', { limit }),
    removeDeletion: async (id) => void run('DELETE FROM deletions WHERE id = :id', { id }),

    ping: async () => void all('SELECT 1 FROM users LIMIT 1'),
    close: async () => close(),
  };
}
