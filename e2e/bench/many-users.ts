import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import Database from 'libsql';
import { benchProduct, median, report, timed } from './kit.ts';

const REQUESTS = 1500;
const TRIPS_A_USER = 3;

const keyOf = (user) => `sw_bench_${user}`;

/** Straight into the files: through the API, this many accounts would take hours. */
function addUsers(folder, count) {
  const [users, trips] = ['users', 'trips'].map((name) => new Database(join(folder, `${name}.sqlite`)));
  const addUser = users.prepare(
    "INSERT INTO users (id, email, passwordDigest, passwordVersion, apiKeyHash, apiKeySealed, role, units, isDisabled, createdAt) VALUES (?, ?, '', 1, ?, '', 'user', 'imperial', 0, 0)",
  );
  const addTrip = trips.prepare(
    `INSERT INTO trips (id, ownerId, name, input, invitationHash, createdAt) VALUES (?, ?, 'Trip', '{"origin":"Denver, CO","destination":"Hays, KS"}', NULL, 0)`,
  );
  const addMember = trips.prepare('INSERT INTO tripUsers VALUES (?, ?)');
  for (const database of [users, trips]) database.exec('BEGIN');
  for (let user = 0; user < count; user++) {
    addUser.run(`u${user}`, `${user}@example.com`, createHash('sha256').update(keyOf(user)).digest('hex'));
    for (let trip = 0; trip < TRIPS_A_USER; trip++) {
      addTrip.run(`t${trip}-${user}`, `u${user}`);
      addMember.run(`u${user}`, `t${trip}-${user}`);
    }
  }
  for (const database of [users, trips]) database.exec('COMMIT');
}

export async function manyUsers(run) {
  const products = [];
  for (const count of [10_000, 100_000]) {
    const DATA_DIR = scratchFolder();
    products.push({ count, times: [], ...(await benchProduct(run, { settings: { DATA_DIR } })) });
    addUsers(DATA_DIR, count);
  }
  for (let index = 0; index < REQUESTS; index++) {
    for (const { api, count, times } of products) {
      // Each key is new to the gateway, so each is really checked.
      const authorization = `Bearer ${keyOf(Math.floor((index * count) / REQUESTS))}`;
      times.push(await timed(() => api.get('trips', {}, { authorization })));
    }
  }
  const [few, many] = products.map(({ times }) => median(times));
  report(
    'Key check and trip list, at 100,000 users against 10,000',
    `${(many / few).toFixed(2)} times, ${many.toFixed(1)} ms`,
    'about 1',
  );
}
