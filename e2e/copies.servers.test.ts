import { serverAddress } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { startProduct } from './testing/product.ts';

t.test('gateways on one Redis share their counts', async (t) => {
  const { api, startCopy } = await startProduct(t);
  const { key } = await api.signUp();
  const settings = { REDIS_URL: serverAddress('REDIS_URL'), RATE_LIMIT_PER_MINUTE: '3' };
  const [first, second] = [await startCopy(settings), await startCopy(settings)];

  const statuses = [];
  for (const gateway of [first, second, first, second])
    statuses.push((await gateway.get('users/me', {}, { authorization: `Bearer ${key}` })).status);
  t.same(statuses, [200, 200, 200, 429]);
});

t.test('a crowd at two copies on one Redis causes one geocode and one forecast call', async (t) => {
  const { api, startCopy, sandbox } = await startProduct(t, {
    settings: { REDIS_URL: serverAddress('REDIS_URL') },
  });
  const copies = [api, await startCopy()];
  sandbox.slowDown(200);
  const replies = await Promise.all(
    Array.from({ length: 100 }, (_, index) => copies[index % 2].forecast('Tulsa, OK')),
  );
  t.same(new Set(replies.map(({ status }) => status)), new Set([200]));
  t.same(
    sandbox.calls().map(({ provider }) => provider),
    ['mapquest-geocoding', 'weatherapi'],
  );
});
