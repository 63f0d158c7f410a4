import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import type { Look } from './scene.ts';

/** The operator's icons, by the label that asks for each. */
export type MarkerIcons = ReadonlyMap<string, Look>;

export const ICON_PREFIX = 'icon:';

const MAX_SIDE_PIXELS = 128;
const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

function readIcon(file: string): Look {
  const bytes = readFileSync(file);
  const isPng = bytes.length > 24 && bytes.subarray(0, PNG_START.length).equals(PNG_START);
  const [width, height] = isPng ? [bytes.readUInt32BE(16), bytes.readUInt32BE(20)] : [0, 0];
  if (isPng && Math.max(width, height) <= MAX_SIDE_PIXELS) return { shape: 'icon', file, width, height };
  throw new Error(`${file} is not a PNG of at most ${MAX_SIDE_PIXELS} pixels each way`);
}

/** The folder is listed once, at start, so a caller's text never becomes a path. */
export function readMarkerIcons(folder: string | undefined): MarkerIcons {
  if (!folder) return new Map();
  try {
    const files = readdirSync(folder).filter((name) => /^[^.].*\.png$/i.test(name));
    return new Map(files.map((name) => [ICON_PREFIX + name.slice(0, -4), readIcon(resolve(folder, name))]));
  } catch (error) {
    throw new SetupError(`MARKER_ICON_DIR must be a folder of PNG files: ${(error as Error).message}.`);
  }
}
