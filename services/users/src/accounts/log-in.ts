import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';

export async function logIn(
  { store, passwords }: Accounts,
  { email, password }: { email: string; password: string },
): Promise<User> {
  const user = await store.findBy('email', normaliseEmail(email));
  const isRight = await passwords.verify(password, user?.passwordDigest);
  if (!user || !isRight)
    throw apiError(401, 'wrong_email_or_password', 'The email or the password is wrong.');
  if (user.isDisabled)
    throw apiError(403, 'account_disabled', 'This account is disabled. Ask the operator why.');

  if (passwords.isOutdated(user.passwordDigest))
    await store.update(user, { passwordDigest: await passwords.hash(password) });
  return user;
}
