import { randomUUID } from 'node:crypto';
import t from 'tap';
import { connectRedis } from '../stores/redis.ts';
import { basics } from '../testing/service-kit.ts';
import { serverAddress } from '../testing/suite-inputs.ts';
import { createRateLimiter } from './rate-limiter.ts';

t.test('two copies share one allowance, and each falls back on its own without Redis', async (t) => {
  const provider = randomUUID();
  const clients = await Promise.all(
    [1, 2].map(() => connectRedis(serverAddress('REDIS_URL'), basics.logger)),
  );
  const [first, second] = clients
    .map((redis) => createRateLimiter(provider, [{ count: 10, seconds: 60 }], redis))
    .map(
      ({ waitForTurn }) =>
        async (cost) =>
          (await waitForTurn(cost)) === 0,
    );
  t.same([await first(6), await second(4), await first(1), await second(1)], [true, true, false, false]);

  for (const redis of clients) redis.disconnect();
  t.same([await first(10), await first(1)], [true, false]);
});
