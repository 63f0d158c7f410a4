import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { requestPasswordReset, resetPassword } from '@sweater-weather/contracts/public/accounts';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Accounts } from '../accounts/accounts.ts';
import { passwordChange } from '../accounts/change-profile.ts';
import { deadTokenError, type MailedTokens } from '../mail/mailed-tokens.ts';
import type { Mailer } from '../mail/mailer.ts';
import { newPasswordProblems } from '../passwords/password-rules.ts';
import { resetMail } from './reset-mail.ts';

/** Every request takes this long, so that timing does not reveal which emails have accounts. */
const REPLY_AFTER_MS = 100;

interface Options {
  accounts: Accounts;
  tokens: MailedTokens;
  mailer: Mailer;
}

export const passwordResetRoutes: FastifyPluginAsyncTypebox<Options> = async (
  app,
  { accounts, tokens, mailer },
) => {
  const { store } = accounts;

  app.route({
    ...publicRouteOptions(requestPasswordReset),
    handler: async ({ body, publicUrl }, reply) => {
      const replyTime = sleep(REPLY_AFTER_MS);
      const user = await store.findBy('email', normaliseEmail(body.email));
      if (user && !user.isDisabled)
        mailer.post(resetMail(user, tokens.issue(user), tokens.lifetimeMs, publicUrl), reply.log);
      await replyTime;
      return { meta: { message: 'If that email has an account, a reset token is on its way to it.' } };
    },
  });

  app.route({
    ...publicRouteOptions(resetPassword),
    handler: async ({ body }) => {
      const user = await tokens.ownerOf(body.token.trim());
      if (!user) throw deadTokenError();
      const problems = newPasswordProblems(body);
      if (problems.length > 0) throw new ApiError(problems);
      // Of two requests that race with one token, only the first finds the password's version unchanged.
      if ((await store.update(user, await passwordChange(accounts, user, body.password))) !== 'updated')
        throw deadTokenError();
    },
  });
};
