import { apiError } from '@sweater-weather/platform/errors';
import type { User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';
import { normaliseEmail } from './email.ts';

export async function logIn(
  { store, passwords }: Accounts,
  form: { email: string; password: string },
): Promise<User> {
  const user = await store.findBy('email', normaliseEmail(form.email));
  const isRight = await passwords.verify(form.password, user?.passwordDigest);
  if (!user || !isRight)
    throw apiError(401, 'wrong_email_or_password', 'The email or the password is wrong.');
  return user;
}
