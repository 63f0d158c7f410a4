import { readFileSync } from 'node:fs';
import { SetupError } from '@sweater-weather/platform/errors';
import { decodeText } from '@sweater-weather/platform/text-encoding';

/** A file that the operator brought, in UTF-8 or UTF-16. */
export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new SetupError(`${path}: ${(error as Error).message}`);
  }
}
