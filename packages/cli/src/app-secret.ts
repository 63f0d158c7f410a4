import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings, STORE_SETTINGS } from '@sweater-weather/platform/runtime/settings';
import Type from 'typebox';

export const SECRET_FILE = 'secret';

/** The file appears whole or not at all, and of two processes that start together, one wins. */
function createSecret(path: string): void {
  const draft = `${path}.${randomUUID()}`;
  try {
    // Flushed, because accounts stored after this are useless without it.
    writeFileSync(draft, randomBytes(32).toString('hex'), { flag: 'wx', mode: 0o600, flush: true });
    linkSync(draft, path);
  } catch (error) {
    // Some file systems have no links.
    if (!existsSync(path) && existsSync(draft) && (error as NodeJS.ErrnoException).syscall === 'link')
      renameSync(draft, path);
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Adds APP_SECRET where it is unset: the one kept in DATA_DIR, made on first use. */
export function withAppSecret(environment: Environment): Environment {
  if (environment.APP_SECRET) return environment;

  const { DATA_DIR } = readSettings(Type.Object(STORE_SETTINGS), environment);
  const path = join(DATA_DIR, SECRET_FILE);
  try {
    mkdirSync(DATA_DIR, { recursive: true, mode: 0o700 });
    if (!existsSync(path)) createSecret(path);
    return { ...environment, APP_SECRET: readFileSync(path, 'utf8') };
  } catch (error) {
    throw new SetupError(`DATA_DIR must be a folder that we can write to: ${(error as Error).message}`);
  }
}
