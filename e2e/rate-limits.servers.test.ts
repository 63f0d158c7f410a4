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
