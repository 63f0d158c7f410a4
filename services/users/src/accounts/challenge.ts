import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';

const SOURCE = { pointer: '/password_challenge' };

export const wrongChallengeError = (): Error =>
  apiError(403, 'wrong_password', 'password_challenge is not the current password.', SOURCE);

/** The gateway's identity cache can be a few seconds old, so the account is read again. */
export async function callersAccount({ store }: Accounts, id: string): Promise<User> {
  const user = await store.findBy('id', id);
  if (!user || user.isDisabled) throw apiError(401, 'account_gone', 'This account is deleted or disabled.');
  return user;
}

export async function verifyPassword(
  { passwords }: Accounts,
  user: User,
  challenge: string | undefined,
): Promise<void> {
  if (challenge === undefined) {
    throw apiError(
      400,
      'missing_field',
      'password_challenge is required: send the current password.',
      SOURCE,
    );
  }
  if (!(await passwords.verify(challenge, user.passwordDigest))) throw wrongChallengeError();
}
