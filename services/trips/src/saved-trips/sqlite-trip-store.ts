import type { RecordSet } from '@sweater-weather/platform/stores/record-set';
import { openSqlite } from '@sweater-weather/platform/stores/sqlite';
import { AFTER_ALL_IDS, type Trip, type TripStore } from './trip-store.ts';

const MIGRATIONS = [
  `CREATE TABLE trips (
    id TEXT PRIMARY KEY,
    ownerId TEXT NOT NULL,
    name TEXT NOT NULL,
    input TEXT NOT NULL,
    invitationHash TEXT UNIQUE,
    createdAt INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX tripsByOwner ON trips (ownerId);
  CREATE TABLE tripUsers (
    userId TEXT NOT NULL,
    tripId TEXT NOT NULL REFERENCES trips ON DELETE CASCADE,
    PRIMARY KEY (userId, tripId)
  ) STRICT;
  CREATE INDEX tripUsersByTrip ON tripUsers (tripId)`,
];

const COLUMNS =
  'trips.*, (SELECT json_group_array(userId) FROM tripUsers WHERE tripId = trips.id) AS userIds';

type TripRow = Omit<Trip, 'userIds'> & { userIds: string };

const toTrip = (row: TripRow): Trip => ({ ...row, userIds: JSON.parse(row.userIds) });

export function openSqliteTripStore(path: string): TripStore & { recordSets: RecordSet[] } {
  const { all, run, inTransaction, close } = openSqlite(path, MIGRATIONS);

  function addUser(id: string, userId: string): void {
    run('INSERT OR IGNORE INTO tripUsers SELECT :userId, id FROM trips WHERE id = :id', { id, userId });
  }

  return {
    insert: async ({ userIds, ...trip }) =>
      inTransaction(() => {
        run('INSERT INTO trips VALUES (:id, :ownerId, :name, :input, :invitationHash, :createdAt)', trip);
        for (const userId of userIds) addUser(trip.id, userId);
      }),
    findBy: async (field, value) =>
      all<TripRow>(`SELECT ${COLUMNS} FROM trips WHERE ${field} = :value`, { value }).map(toTrip)[0] ?? null,
    async listFor(userId, beforeId, limit) {
      const sql = `SELECT ${COLUMNS} FROM tripUsers AS mine JOIN trips ON id = mine.tripId
        WHERE mine.userId = :userId AND mine.tripId < :before ORDER BY mine.tripId DESC LIMIT :limit`;
      return all<TripRow>(sql, { userId, before: beforeId || AFTER_ALL_IDS, limit }).map(toTrip);
    },
    async update(id, changes) {
      const assignments = Object.keys(changes).map((column) => `${column} = :${column}`);
      run(`UPDATE trips SET ${assignments} WHERE id = :id`, { ...changes, id });
    },
    delete: async (id) => void run('DELETE FROM trips WHERE id = :id', { id }),
    addUser: async (id, userId) => addUser(id, userId),
    removeUser: async (id, userId) =>
      void run('DELETE FROM tripUsers WHERE userId = :userId AND tripId = :id', { id, userId }),
    forgetUser: async (userId) =>
      inTransaction(() => {
        run('DELETE FROM trips WHERE ownerId = :userId', { userId });
        run('DELETE FROM tripUsers WHERE userId = :userId', { userId });
      }),
    recordSets: [
      {
        name: 'trips',
        page: (after, limit) =>
          all<TripRow>(`SELECT ${COLUMNS} FROM trips WHERE id > :after ORDER BY id LIMIT :limit`, {
            after,
            limit,
          }).map(toTrip),
      },
    ],
    ping: async () => void all('SELECT 1 FROM trips LIMIT 1'),
    close: async () => close(),
  };
}
