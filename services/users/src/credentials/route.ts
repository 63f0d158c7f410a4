import { type Credential, checkCredential } from '@sweater-weather/contracts/internal/users';
import type { Identity } from '@sweater-weather/contracts/pass';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Accounts } from '../accounts/accounts.ts';
import { hashApiKey } from './api-keys.ts';

async function identify(
  { store, sessions }: Accounts,
  { kind, secret }: Credential,
): Promise<Identity | null> {
  const found =
    kind === 'cookie'
      ? await sessions.find(secret)
      : { user: await store.findBy('apiKeyHash', hashApiKey(secret)), sessionId: null };
  if (!found?.user || found.user.isDisabled) return null;
  const { id, email, role, units } = found.user;
  return { id, email, role, units, sessionId: found.sessionId };
}

export function credentialRoutes(service: Service, accounts: Accounts): void {
  service.answer(checkCredential, async (credential) => ({ user: await identify(accounts, credential) }));
}
