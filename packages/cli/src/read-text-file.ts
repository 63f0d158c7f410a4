import { readFileSync } from 'node:fs';
import { decodeText } from '@sweater-weather/platform/formats/text-encoding';
import { SetupError } from '@sweater-weather/platform/runtime/errors';

/** Reads an operator's file, in UTF-8 or UTF-16. */
export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new SetupError(`${path}: ${(error as Error).message}`);
  }
}
