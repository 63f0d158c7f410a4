import { freePort } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { serveCommand } from './testing/command.ts';
import { startProduct } from './testing/product.ts';

const from = (address) => ({ 'x-forwarded-for': address });
const count = (replies, status) => replies.filter((reply) => reply.status === status).length;
const times = (length, send) => Promise.all(Array.from({ length }, (_, index) => send(index)));
const limited = async (t, settings = {}) =>
  (await startProduct(t, { settings: { RATE_LIMIT_PER_MINUTE: '600', ...settings } })).api;

t.test('counts by key, else by address, and says when to come back', async (t) => {
  const api = await limited(t, { RATE_LIMIT_PER_MINUTE: '3' });
  const driver = await api.signUp();
  const first = await api.forecast('denver,co');
  t.has(first.headers, { 'ratelimit-policy': '"general";q=3;w=60', ratelimit: '"general";r=2;t=60' });

  await times(2, () => api.forecast('denver,co'));
  const refused = await api.forecast('denver,co');
  t.match(
    [refused.status, refused.error.code, refused.headers['retry-after']],
    [429, 'rate_limited', /^[1-6]\d?$/],
  );
  t.equal(
    (await api.get('forecast', { location: 'denver,co' }, { authorization: 'Bearer sw_made_up' })).status,
    429,
  );
  t.equal(count(await times(4, () => driver.send('GET', 'forecast?location=denver,co')), 200), 3);
});

t.test('X-Forwarded-For counts only under TRUST_PROXY, and only as far as the proxy wrote it', async (t) => {
  const allowed = async (settings, addressOf) => {
    const api = await limited(t, { RATE_LIMIT_PER_MINUTE: '1', ...settings });
    return count(await times(3, (index) => api.get('places', { q: 'den' }, from(addressOf(index)))), 200);
  };
  t.equal(await allowed({}, (index) => `192.0.2.${index}`), 1);
  t.equal(await allowed({ TRUST_PROXY: 'true' }, (index) => `192.0.2.${index}`), 3);
  t.equal(await allowed({ TRUST_PROXY: '127.0.0.0/8' }, (index) => `192.0.2.${index}`), 3);
  t.equal(await allowed({ TRUST_PROXY: 'true' }, (index) => `192.0.2.${index}, 198.51.100.7`), 1);
  t.equal(await allowed({ TRUST_PROXY: 'true' }, (index) => `2001:db8::${index + 1}`), 1);
  await t.rejects(limited(t, { TRUST_PROXY: 'maybe' }), /TRUST_PROXY must be/);
});

t.test(
  'ten wrong passwords a minute for an account from one address, which does not lock the owner out',
  async (t) => {
    const api = await limited(t, { TRUST_PROXY: 'true' });
    const { email, password, send } = await api.signUp();
    const guesses = await times(15, (index) =>
      api.post(
        'sessions',
        { email: index % 2 ? ` ${email.toUpperCase()}` : email, password: 'guess' },
        from('192.0.2.1'),
      ),
    );
    t.same([count(guesses, 401), count(guesses, 429)], [10, 5]);
    t.equal((await api.post('sessions', { email, password }, from('192.0.2.1'))).status, 429);
    t.equal(
      (await send('DELETE', 'users/me', { password_challenge: 'guess' }, from('192.0.2.1'))).status,
      429,
    );

    for (let time = 0; time < 12; time++)
      t.equal((await api.post('sessions', { email, password }, from('192.0.2.2'))).status, 200);
  },
);

t.test('one address has a limit of wrong passwords over all accounts', async (t) => {
  const api = await limited(t);
  const guesses = await times(33, (index) =>
    api.post('sessions', { email: `${index}@example.com`, password: 'guess' }),
  );
  t.same([count(guesses, 401), count(guesses, 429)], [30, 3]);
});

t.test('forecasts are answered while a flood of log-ins is still being hashed', async (t) => {
  const { api } = await startProduct(t, { settings: { BCRYPT_COST: '12' } });
  await api.forecast('denver,co');
  const order = [];
  const flood = times(24, () =>
    api.post('sessions', { email: 'a@example.com', password: 'guess' }).then(() => order.push('log-in')),
  );
  await api.forecast('boulder,co').then(({ status }) => order.push(status));
  await flood;
  t.ok(
    order.indexOf(200) >= 0 && order.indexOf(200) < 12,
    `the forecast came back in place ${order.indexOf(200)}`,
  );
});

t.test('a password that could not be checked is no wrong guess', async (t) => {
  const { environment } = await startProduct(t);
  const nowhere = `http://127.0.0.1:${await freePort()}`;
  const services = Object.fromEntries(
    ['USERS', 'TRIPS', 'WEATHER', 'LOCATION'].map((name) => [`${name}_URL`, nowhere]),
  );
  const { api } = await serveCommand(t, ['serve', 'gateway'], {
    ...environment,
    ...services,
    APP_SECRET: 'x'.repeat(32),
    RATE_LIMIT_PER_MINUTE: '600',
  });
  for (let time = 0; time < 12; time++)
    t.equal((await api.post('sessions', { email: 'a@example.com', password: 'right' })).status, 503);
});
