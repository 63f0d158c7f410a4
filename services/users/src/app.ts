import { createService, type ServiceOptions } from '@sweater-weather/platform/server/service';
import type { FastifyInstance } from 'fastify';
import type { Accounts } from './accounts/accounts.ts';
import { createDeletions } from './accounts/deletions.ts';
import { accountRoutes } from './accounts/route.ts';
import { adminRoutes } from './admin/route.ts';
import { createApiKeys } from './credentials/api-keys.ts';
import { credentialRoutes } from './credentials/route.ts';
import { createSessions } from './credentials/sessions.ts';
import { emailConfirmationRoutes } from './email-confirmations/route.ts';
import { createMailedTokens } from './mail/mailed-tokens.ts';
import type { Mailer } from './mail/mailer.ts';
import { type NoticeOptions, sendNotices } from './notices/send-notices.ts';
import { passwordResetRoutes } from './password-resets/route.ts';
import { tripMemberRoutes } from './trip-members/route.ts';

interface Dependencies
  extends ServiceOptions,
    Pick<Accounts, 'store' | 'passwords' | 'clock'>,
    Pick<NoticeOptions, 'noticePollMs' | 'publicUrl'> {
  previousSecret?: string | undefined;
  mailer: Mailer;
  resetLifetimeMs: number;
}

const CONFIRMATION_LIFETIME_MS = 3 * 24 * 3_600_000;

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
  const resets = createMailedTokens('password reset', accounts, appSecret, resetLifetimeMs);
  const confirmations = createMailedTokens(
    'email confirmation',
    accounts,
    appSecret,
    CONFIRMATION_LIFETIME_MS,
  );

  app.register(accountRoutes, { accounts });
  app.register(credentialRoutes, { accounts });
  app.register(passwordResetRoutes, { accounts, tokens: resets, mailer });
  app.register(emailConfirmationRoutes, { accounts, tokens: confirmations, mailer });
  app.register(tripMemberRoutes, { store });
  app.register(adminRoutes, { accounts });
  sendNotices(app, dependencies);
  return app;
}
