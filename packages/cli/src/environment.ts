import { existsSync } from 'node:fs';
import type { Environment } from '@sweater-weather/platform/runtime/settings';
import { parse } from 'dotenv';
import { readTextFile } from './read-text-file.ts';

/** The settings in `.env`, overridden by the environment. An empty value counts as unset. */
export function readEnvironment(variables: Environment = process.env, path = '.env'): Environment {
  // Node 20's own parseEnv loses the setting after a line of spaces or an indented comment.
  const fromFile = existsSync(path) ? parse(readTextFile(path)) : {};
  return Object.fromEntries(
    [fromFile, variables].flatMap(Object.entries).filter(([, value]) => value?.trim()),
  );
}
