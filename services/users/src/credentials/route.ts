import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { type Credential, checkCredential } from '@sweater-weather/contracts/internal/users';
import type { Identity } from '@sweater-weather/contracts/service-token';
import { internalRouteOptions } from '@sweater-weather/platform/server/route-options';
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

interface Options {
  accounts: Accounts;
}

export const credentialRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { accounts }) => {
  app.route({
    ...internalRouteOptions(checkCredential),
    handler: async ({ body: credential }) => ({ user: await identify(accounts, credential) }),
  });
};
