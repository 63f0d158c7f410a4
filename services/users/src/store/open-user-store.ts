import { join } from 'node:path';
import type { UserStore } from './user-store.ts';

export const SQLITE_FILE = 'users.sqlite';

/** Loads only the driver that is needed: each costs memory and start-up time. */
export async function openUserStore(settings: {
  DATA_DIR: string;
  MONGODB_URI?: string;
}): Promise<UserStore> {
  if (settings.MONGODB_URI) {
    const { openMongoUserStore } = await import('./mongo-user-store.ts');
    return openMongoUserStore(settings.MONGODB_URI);
  }
  const { openSqliteUserStore } = await import('./sqlite-user-store.ts');
  return openSqliteUserStore(join(settings.DATA_DIR, SQLITE_FILE));
}
