import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings, STORE_SETTINGS } from '@sweater-weather/platform/runtime/settings';
import Type from 'typebox';

export const SECRET_FILE = 'secret';

/** Adds APP_SECRET where it is unset: the one kept in DATA_DIR, made on first use. */
export function withAppSecret(environment: Environment): Environment {
  if (environment.APP_SECRET) return environment;

  const { DATA_DIR } = readSettings(Type.Object(STORE_SETTINGS), environment);
  const path = join(DATA_DIR, SECRET_FILE);
  try {
    mkdirSync(DATA_DIR, { recursive: true, mode: 0o700 });
    // Flushed, because accounts stored after this are useless without it.
    if (!existsSync(path))
      writeFileSync(path, randomBytes(32).toString('hex'), { flag: 'wx', mode: 0o600, flush: true });
    return { ...environment, APP_SECRET: readFileSync(path, 'utf8') };
  } catch (error) {
    throw new SetupError(`DATA_DIR must be a folder that we can write to: ${(error as Error).message}`);
  }
}
