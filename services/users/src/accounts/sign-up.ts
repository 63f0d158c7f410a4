import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import { type NewPassword, newPasswordProblems } from '../passwords/password-rules.ts';
import type { User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';
import { emailProblems, emailTakenError } from './email.ts';
import { newUser } from './new-user.ts';

export async function signUp(
  { store, passwords, apiKeys, clock }: Accounts,
  form: NewPassword & { email: string },
  displayName: string | null = null,
): Promise<User> {
  const email = normaliseEmail(form.email);
  const problems = [...emailProblems(email), ...newPasswordProblems(form)];
  if (problems.length > 0) throw new ApiError(problems);

  const user = {
    ...newUser({ email, passwordDigest: await passwords.hash(form.password) }, apiKeys, clock()),
    displayName,
  };
  if ((await store.insert(user)) === 'duplicate') throw emailTakenError();
  return user;
}
