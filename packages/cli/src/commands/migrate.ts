import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings, STORE_SETTINGS } from '@sweater-weather/platform/runtime/settings';
import type { OnProgress } from '@sweater-weather/platform/stores/copy-to-mongo';
import { MIGRATED_FILE } from '@sweater-weather/platform/stores/record-set';
import { migrateTrips } from '@sweater-weather/trips/migrate';
import { migrateUsers } from '@sweater-weather/users/migrate';
import Type from 'typebox';
import { withAppSecret } from '../app-secret.ts';

const PROGRESS_EVERY = 10_000;

const showProgress: OnProgress = (name, done) => {
  if (done % PROGRESS_EVERY === 0) console.log(`${name}: ${done} so far`);
};

export async function migrate(given: Environment): Promise<void> {
  const { DATA_DIR, MONGODB_URI } = readSettings(Type.Object(STORE_SETTINGS), given);
  if (!MONGODB_URI) throw new SetupError('Set MONGODB_URI to the database that the data should go to.');
  if (!existsSync(join(DATA_DIR, 'users.sqlite')))
    throw new SetupError(`There is no data in ${DATA_DIR}. Check DATA_DIR.`);

  const outcomes = [
    await migrateUsers(withAppSecret(given), MONGODB_URI, showProgress),
    await migrateTrips(DATA_DIR, MONGODB_URI, showProgress),
  ];
  const reports = outcomes.flatMap((outcome) => outcome ?? []);
  for (const { name, total, copied, different } of reports)
    console.log(`${name}: ${copied} copied, ${total - different} of ${total} verified`);
  if (reports.some(({ different }) => different > 0))
    throw new SetupError(
      'Some records clash with what MongoDB already holds, which is left as it is. Stop the server, and migrate to an empty database.',
    );

  writeFileSync(join(DATA_DIR, MIGRATED_FILE), 'The SQLite files here were copied to MongoDB.\n');
  const secret = given.APP_SECRET
    ? 'the same APP_SECRET'
    : `APP_SECRET set to the text in ${join(DATA_DIR, 'secret')}`;
  console.log(
    reports.length > 0
      ? `Done. Start with this MONGODB_URI, and ${secret}.`
      : 'This data was copied before, so there is nothing to do.',
  );
}
