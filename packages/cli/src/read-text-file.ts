import { createReadStream, readFileSync } from 'node:fs';
import { decodeChunks, decodeText } from '@sweater-weather/platform/formats/text-encoding';
import { SetupError } from '@sweater-weather/platform/runtime/errors';

/** Reads an operator's file, in UTF-8 or UTF-16. */
export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new SetupError(`${path}: ${(error as Error).message}`);
  }
}

/** The same in chunks, for a file of any size. */
export async function* streamTextFile(path: string): AsyncGenerator<string> {
  try {
    yield* decodeChunks(createReadStream(path));
  } catch (error) {
    throw new SetupError(`${path}: ${(error as Error).message}`);
  }
}
