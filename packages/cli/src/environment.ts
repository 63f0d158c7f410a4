import { existsSync } from 'node:fs';
import { parseEnv } from 'node:util';
import type { Environment } from '@sweater-weather/platform/settings';
import { readTextFile } from './read-text-file.ts';

/** The environment laid over `.env`. An empty value counts as unset. */
export function readEnvironment(variables: Environment = process.env, path = '.env'): Environment {
  const fromFile = existsSync(path) ? parseEnv(readTextFile(path).replace(/\r\n?/g, '\n')) : {};
  return Object.fromEntries(
    [fromFile, variables].flatMap(Object.entries).filter(([, value]) => value?.trim()),
  );
}
