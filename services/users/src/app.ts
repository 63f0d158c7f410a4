import { createService, type ServiceOptions } from '@sweater-weather/platform/server/service';
import type { FastifyInstance } from 'fastify';
import type { Accounts } from './accounts/accounts.ts';
import { createDeletions } from './accounts/deletions.ts';
import { accountRoutes } from './accounts/route.ts';
import { adminRoutes } from './admin/route.ts';
import { createApiKeys } from './credentials/api-keys.ts';
import { credentialRoutes } from './credentials/route.ts';
import { createSessions } from './credentials/sessions.ts';
import type { Mailer } from './password-resets/mailer.ts';
import { createResetTokens } from './password-resets/reset-tokens.ts';
import { passwordResetRoutes } from './password-resets/route.ts';

interface Dependencies extends ServiceOptions, Pick<Accounts, 'store' | 'passwords' | 'clock'> {
  previousSecret?: string | undefined;
  mailer: Mailer;
  resetLifetimeMs: number;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { store, passwords, clock, appSecret, previousSecret, mailer, resetLifetimeMs } = dependencies;
  const app = createService({ ...dependencies, checkReady: () => store.ping() });
  const accounts = {
    store,
    passwords,
    clock,
    apiKeys: createApiKeys(appSecret, previousSecret),
    sessions: createSessions(store, appSecret, previousSecret, clock),
    deleteAccount: createDeletions(app, store, dependencies.transport, clock),
  };
  const tokens = createResetTokens(store, appSecret, clock, resetLifetimeMs);

  app.register(accountRoutes, { accounts });
  app.register(credentialRoutes, { accounts });
  app.register(passwordResetRoutes, { accounts, tokens, mailer });
  app.register(adminRoutes, { accounts });
  return app;
}
