import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { ApiError, SetupError } from '@sweater-weather/platform/errors';
import type { Environment } from '@sweater-weather/platform/settings';
import { decodeText } from '@sweater-weather/platform/text-encoding';

function readEnvFile(path: string): Environment {
  try {
    return parseEnv(decodeText(readFileSync(path)).replace(/\r\n?/g, '\n')) as Environment;
  } catch (error) {
    throw error instanceof ApiError ? new SetupError(`${path}: ${error.message}`) : error;
  }
}

/** The environment laid over `.env`. An empty value counts as unset. */
export function readEnvironment(variables: Environment = process.env, path = '.env'): Environment {
  const layers = [existsSync(path) ? readEnvFile(path) : {}, variables];
  return Object.fromEntries(layers.flatMap(Object.entries).filter(([, value]) => value?.trim()));
}
