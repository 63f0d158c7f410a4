import { readFileSync } from 'node:fs';
import { startProduct } from './product.ts';

export const FORMAT_1 = new URL('../fixtures/format-1/', import.meta.url);

export const readFixture = (file) => JSON.parse(readFileSync(new URL(file, FORMAT_1), 'utf8'));

/** Data that the first release stored has to open, whole, in every later one. Never change the fixture to pass this. */
export async function formatOneSuite(t, settings) {
  const { users, trips, invitation } = readFixture('expected.json');
  const { api } = await startProduct(t, { settings, now: '2027-01-01T00:00Z' });
  const as = ({ api_key }) => ({ authorization: `Bearer ${api_key}` });

  for (const { password, profile } of [users.owner, users.member]) {
    t.hasStrict((await api.get('users/me', {}, as(profile))).attributes, profile);
    t.equal(
      (await api.post('sessions', { email: profile.email, password })).attributes.api_key,
      profile.api_key,
    );
  }
  t.equal(
    (await api.post('sessions', { email: users.disabled.profile.email, password: users.disabled.password }))
      .status,
    403,
  );
  t.hasStrict((await api.get('trips', {}, as(users.owner.profile))).json.data, trips);
  t.same(
    (await api.get('trips', {}, as(users.member.profile))).json.data.map(({ id }) => id),
    [trips[0].id],
  );
  t.equal(
    (await (await api.signUp()).send('POST', 'trip_memberships', { token: invitation })).json.data.id,
    trips[0].id,
  );
}
