import t from 'tap';
import { planner } from './testing/planner.ts';

const TRIP = { origin: 'Denver, CO', destination: 'Pueblo, CO', units: 'metric' };

t.test('a guest gets the same plan, up to the allowance of their address', async (t) => {
  const { api, plan } = await planner(t, { settings: { GUEST_PLANS_PER_HOUR: '2', TRUST_PROXY: 'true' } });
  const from = (address, body = TRIP) => api.post('guest_trip_plans', body, { 'x-forwarded-for': address });
  t.equal((await from('10.0.0.1', { ...TRIP, origin: 'Qqqzzx' })).status, 422, 'which is not counted');
  t.same((await from('10.0.0.1')).attributes, await plan(TRIP));
  t.equal((await from('10.0.0.1')).status, 200);
  const { status, headers } = await from('10.0.0.1');
  t.equal(status, 429);
  t.ok(headers['retry-after'] > 3500 && headers['retry-after'] <= 3600);
  t.equal((await from('10.0.0.2')).status, 200);
  t.equal((await api.post('trip_plans', TRIP)).status, 401);
});

t.test('an allowance of 0 refuses guests, and no one else', async (t) => {
  const { api, send } = await planner(t, { settings: { GUEST_PLANS_PER_HOUR: '0' } });
  t.has((await api.post('guest_trip_plans', TRIP)).error, { status: '403', code: 'guests_refused' });
  t.equal((await send(TRIP)).status, 200);
});

t.test("an invitation shows its trip's name and ends, and nothing else, until it is revoked", async (t) => {
  const { api, driver } = await planner(t);
  const { id } = (await driver.send('POST', 'trips', { name: 'South', ...TRIP })).json.data;
  const { token } = (await driver.send('POST', `trips/${id}/invitation`)).attributes;
  const preview = () => api.post('invitation_previews', { token });
  t.strictSame((await preview()).attributes, {
    name: 'South',
    origin: TRIP.origin,
    destination: TRIP.destination,
  });
  await driver.send('DELETE', `trips/${id}/invitation`);
  t.equal((await preview()).status, 404);
});

t.test('an unknown address gets a page, and an unknown route JSON', async (t) => {
  const { api } = await planner(t);
  const answer = async (path, accept = '*/*') => {
    const { status, headers } = await fetch(api.url + path, { headers: { accept } });
    return `${status} ${headers.get('content-type').split(';')[0]}`;
  };
  t.same(
    [
      await answer('/plna'),
      await answer('/plna', 'application/json'),
      await answer('/api/v1/plna'),
      await answer('/plan'),
    ],
    ['404 text/html', '404 application/json', '404 application/json', '200 text/html'],
  );
});
