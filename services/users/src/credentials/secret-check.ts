import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { deriveKey } from '@sweater-weather/platform/runtime/keys';
import type { User, UserStore } from '../store/user-store.ts';
import { type ApiKeys, createApiKeys, type StoredKey } from './api-keys.ts';

export interface Secrets {
  APP_SECRET: string;
  APP_SECRET_PREVIOUS?: string;
}

const CHECK_ID = 'secretCheck';
const PAGE_SIZE = 1000;

const MISMATCH = `The accounts were stored under another APP_SECRET.
- If you changed it by mistake, or lost the file "secret" in DATA_DIR, restore the old one.
- To change it on purpose, also set APP_SECRET_PREVIOUS to the old one.
- If the old one is lost for good, run: sweater-weather users reissue-keys. Passwords stay, but API keys change.`;

const checkValueOf = (secret: string): string => deriveKey(secret, 'secret check').toString('hex');

async function* pagesOfUsers(store: UserStore): AsyncGenerator<User[]> {
  for (let users = await store.listByEmail('', PAGE_SIZE); users.length > 0; ) {
    yield users;
    users = await store.listByEmail(users.at(-1)?.email ?? '', PAGE_SIZE);
  }
}

/** A store of format 1 has no check value, and may be split between secrets, so one key that opens is enough. */
async function fitsUncheckedStore(store: UserStore, apiKeys: ApiKeys): Promise<boolean> {
  let isEmpty = true;
  for await (const users of pagesOfUsers(store)) {
    if (users.some(apiKeys.unseal)) return true;
    isEmpty = false;
  }
  return isEmpty;
}

/** Stores each user's key anew where `newKeyFor` gives one, and tells how many that was. */
async function replaceKeys(store: UserStore, newKeyFor: (user: User) => StoredKey | null): Promise<number> {
  let count = 0;
  for await (const users of pagesOfUsers(store)) {
    const changes = users.flatMap((user) => {
      const key = newKeyFor(user);
      return key ? { id: user.id, sealedBefore: user.apiKeySealed, ...key } : [];
    });
    await store.replaceKeys(changes);
    count += changes.length;
  }
  return count;
}

/** Throws if neither secret is the store's. It changes nothing. */
export async function checkSecret(
  store: UserStore,
  { APP_SECRET, APP_SECRET_PREVIOUS }: Secrets,
): Promise<void> {
  const stored = await store.readMeta(CHECK_ID);
  const fits = stored
    ? [APP_SECRET, APP_SECRET_PREVIOUS].some((secret) => secret && checkValueOf(secret) === stored)
    : await fitsUncheckedStore(store, createApiKeys(APP_SECRET, APP_SECRET_PREVIOUS));
  if (!fits) throw new SetupError(MISMATCH);
}

/** Checks the secret, moves any keys under the previous one over to it, and records it. Gives how many were moved. */
export async function adoptSecret(store: UserStore, secrets: Secrets): Promise<number> {
  await checkSecret(store, secrets);
  const apiKeys = createApiKeys(secrets.APP_SECRET, secrets.APP_SECRET_PREVIOUS);
  function resealed(user: User): StoredKey | null {
    const unsealed = apiKeys.unseal(user);
    return unsealed && !unsealed.isCurrent ? apiKeys.issue(user.id, unsealed.apiKey) : null;
  }
  const moved = secrets.APP_SECRET_PREVIOUS ? await replaceKeys(store, resealed) : 0;
  // Last, so that a rotation that was cut short still demands the previous secret.
  await store.writeMeta(CHECK_ID, checkValueOf(secrets.APP_SECRET));
  return moved;
}

/** Gives a new key to each user whose own cannot be read, and makes the secret the store's. Gives how many are new. */
export async function reissueUnreadableKeys(store: UserStore, secrets: Secrets): Promise<number> {
  const apiKeys = createApiKeys(secrets.APP_SECRET, secrets.APP_SECRET_PREVIOUS);
  const reissued = await replaceKeys(store, (user) => (apiKeys.unseal(user) ? null : apiKeys.issue(user.id)));
  await store.writeMeta(CHECK_ID, checkValueOf(secrets.APP_SECRET));
  await adoptSecret(store, secrets);
  return reissued;
}
