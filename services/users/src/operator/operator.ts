import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings } from '@sweater-weather/platform/runtime/settings';
import { createApiKeys } from '../credentials/api-keys.ts';
import { StoreSettings } from '../settings.ts';
import { openUserStore } from '../store/open-user-store.ts';
import type { UserStore } from '../store/user-store.ts';
import { type ImportReport, importRows } from './import-rows.ts';
import { readUsersCsv } from './read-users-csv.ts';

// What an operator does from the command line, straight on the store.

async function withStore<Result>(
  environment: Environment,
  work: (store: UserStore, appSecret: string) => Promise<Result>,
): Promise<Result> {
  const settings = readSettings(StoreSettings, environment);
  const store = await openUserStore(settings);
  try {
    return await work(store, settings.APP_SECRET);
  } finally {
    await store.close();
  }
}

export function promoteUser(environment: Environment, email: string): Promise<void> {
  return withStore(environment, async (store) => {
    const user = await store.findBy('email', normaliseEmail(email));
    if (!user) throw new SetupError(`No account has the email ${email}. It has to sign up first.`);
    await store.update({ id: user.id }, { role: 'admin' });
  });
}

export function importUsers(environment: Environment, csv: string): Promise<ImportReport> {
  const rows = readUsersCsv(csv);
  return withStore(environment, (store, appSecret) =>
    importRows(rows, store, createApiKeys(appSecret), Date.now()),
  );
}
