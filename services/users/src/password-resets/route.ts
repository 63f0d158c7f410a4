import { setTimeout as sleep } from 'node:timers/promises';
import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { requestPasswordReset, resetPassword } from '@sweater-weather/contracts/public/accounts';
import { ApiError, apiError } from '@sweater-weather/platform/errors';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Accounts } from '../accounts/accounts.ts';
import { passwordChange } from '../accounts/change-profile.ts';
import { newPasswordProblems } from '../passwords/password-rules.ts';
import type { Mailer } from './mailer.ts';
import { resetMail } from './reset-mail.ts';
import type { ResetTokens } from './reset-tokens.ts';

/** Every request takes this long, which hides the little work that a known email adds. */
const REPLY_AFTER_MS = 100;

const deadTokenError = (): ApiError =>
  apiError(422, 'invalid_token', 'The token is wrong, used or expired. Ask for a new one.', {
    pointer: '/token',
  });

export function passwordResetRoutes(
  service: Service,
  accounts: Accounts,
  tokens: ResetTokens,
  mailer: Mailer,
): void {
  const { store } = accounts;

  service.route(requestPasswordReset, async ({ body, publicUrl, reply }) => {
    const replyTime = sleep(REPLY_AFTER_MS);
    const user = await store.findBy('email', normaliseEmail(body.email));
    if (user && !user.isDisabled)
      mailer.post(resetMail(user.email, tokens.issue(user), tokens.lifetimeMs, publicUrl), reply.log);
    await replyTime;
    return { meta: { message: 'If that email has an account, a reset token is on its way to it.' } };
  });

  service.route(resetPassword, async ({ body }) => {
    const user = await tokens.ownerOf(body.token.trim());
    if (!user) throw deadTokenError();
    const problems = newPasswordProblems(body);
    if (problems.length > 0) throw new ApiError(problems);
    // Of two requests that race with one token, only the first finds the password's version unchanged.
    if ((await store.update(user, await passwordChange(accounts, user, body.password))) !== 'updated')
      throw deadTokenError();
  });
}
