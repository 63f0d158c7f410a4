import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import type { Role } from '@sweater-weather/contracts/service-token';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings } from '@sweater-weather/platform/runtime/settings';
import { createApiKeys } from '../credentials/api-keys.ts';
import { adoptSecret, reissueUnreadableKeys, type Secrets } from '../credentials/secret-check.ts';
import { StoreSettings } from '../settings.ts';
import { openUserStore } from '../store/open-user-store.ts';
import type { UserStore } from '../store/user-store.ts';
import { importRows, type RowOutcome } from './import-rows.ts';
import { readUsersCsv } from './read-users-csv.ts';

// What an operator does from the command line, straight on the store.

async function withStore<Result>(
  environment: Environment,
  work: (store: UserStore, secrets: Secrets) => Promise<Result>,
): Promise<Result> {
  const settings = readSettings(StoreSettings, environment);
  const store = await openUserStore(settings);
  try {
    return await work(store, settings);
  } finally {
    await store.close();
  }
}

export function setRole(environment: Environment, email: string, role: Role): Promise<void> {
  return withStore(environment, async (store) => {
    const user = await store.findBy('email', normaliseEmail(email));
    if (!user) throw new SetupError(`No account has the email ${email}. It has to sign up first.`);
    await store.update({ id: user.id }, { role });
  });
}

export const reissueKeys = (environment: Environment): Promise<number> =>
  withStore(environment, reissueUnreadableKeys);

/** Throws what an import of this text would, before anything is stored. */
export async function checkUsersCsv(text: AsyncIterable<string>): Promise<void> {
  const rows = readUsersCsv(text);
  while (!(await rows.next()).done);
}

export function importUsers(
  environment: Environment,
  text: AsyncIterable<string>,
  onRow: (outcome: RowOutcome) => void,
): Promise<void> {
  return withStore(environment, async (store, secrets) => {
    await adoptSecret(store, secrets);
    for await (const outcome of importRows(
      readUsersCsv(text),
      store,
      createApiKeys(secrets.APP_SECRET),
      Date.now(),
    ))
      onRow(outcome);
  });
}
