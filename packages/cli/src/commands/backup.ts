import { copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings, STORE_SETTINGS } from '@sweater-weather/platform/runtime/settings';
import { copySqlite } from '@sweater-weather/platform/stores/sqlite';
import Type from 'typebox';
import { SECRET_FILE } from '../app-secret.ts';

const filesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** The copy is a data folder like any other: to restore it, point DATA_DIR at it. */
export function backup(target: string, environment: Environment): void {
  const { DATA_DIR, MONGODB_URI } = readSettings(Type.Object(STORE_SETTINGS), environment);
  if (MONGODB_URI)
    throw new SetupError('With MONGODB_URI set, the data is in MongoDB. Back it up with mongodump.');
  const databases = filesIn(DATA_DIR).filter((file) => file.endsWith('.sqlite'));
  if (databases.length === 0) throw new SetupError(`There is no data in ${DATA_DIR}. Check DATA_DIR.`);

  try {
    if (filesIn(target).length > 0) throw new Error('it is not empty');
    mkdirSync(target, { recursive: true, mode: 0o700 });
    for (const file of databases) copySqlite(join(DATA_DIR, file), join(target, file));
    if (!environment.APP_SECRET) copyFileSync(join(DATA_DIR, SECRET_FILE), join(target, SECRET_FILE));
  } catch (error) {
    throw new SetupError(`The backup to ${target} failed: ${(error as Error).message}.`);
  }
  const secret = environment.APP_SECRET
    ? 'It needs the same APP_SECRET, which is not in it.'
    : 'It holds the secret too, so keep it safe.';
  console.log(`Copied ${databases.join(' and ')} to ${target}. ${secret}`);
}
