import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '../runtime/logger.ts';

/** All of one kind of record in a SQLite store, under the name of its MongoDB collection. */
export interface RecordSet {
  name: string;
  /** In order of id. */
  page(afterId: string, limit: number): { id: string }[];
}

/** `migrate` leaves this file in DATA_DIR. */
export const MIGRATED_FILE = 'migrated-to-mongodb';

export function warnOfIgnoredData(
  { DATA_DIR, MONGODB_URI }: { DATA_DIR: string; MONGODB_URI?: string },
  file: string,
  logger: Logger,
): void {
  if (MONGODB_URI && existsSync(join(DATA_DIR, file)) && !existsSync(join(DATA_DIR, MIGRATED_FILE)))
    logger.warn(
      `MONGODB_URI is set, so the SQLite data in ${join(DATA_DIR, file)} is ignored. To copy it, run: sweater-weather migrate`,
    );
}
