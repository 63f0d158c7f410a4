import t from 'tap';
import { emailChange } from '../accounts/change-profile.ts';
import { createMailedTokens } from './mailed-tokens.ts';

t.test('a token stays dead when the email is changed back', async (t) => {
  let user = { id: 'driver', email: 'a@example.com', passwordVersion: 1, emailVersion: 1 };
  const tokens = createMailedTokens(
    'password reset',
    { store: { findBy: async () => user }, clock: Date.now },
    'x'.repeat(32),
    60_000,
  );
  const token = tokens.issue(user);
  t.equal(await tokens.ownerOf(token), user);
  for (const email of ['b@example.com', 'a@example.com']) user = { ...user, ...emailChange(user, email) };
  t.equal(await tokens.ownerOf(token), null);
});
