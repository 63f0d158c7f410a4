import t from 'tap';
import { connectRedis, redisCache } from '../stores/redis.ts';
import { freePort } from '../testing/local-server.ts';
import { basics, testClock } from '../testing/service-kit.ts';
import { createCache } from './cache.ts';

const source = { id: 'test', credit: '', url: '' };

function counter() {
  let count = 0;
  return async () => ({ value: ++count, source, ttlMs: 1000 });
}

t.test('many waiters cause one load, and the value lasts as long as it is fresh', async (t) => {
  const clock = testClock('2027-01-01T00:00Z');
  const cache = createCache({ clock });
  const load = counter();
  const entries = await Promise.all(Array.from({ length: 50 }, () => cache.getOrLoad('key', load)));
  t.same(new Set(entries.map(({ value }) => value)), new Set([1]));
  clock.advance(999);
  t.equal((await cache.getOrLoad('key', load)).value, 1);
  clock.advance(1);
  t.equal((await cache.getOrLoad('key', load)).value, 2);
});

t.test('does not keep a failure', async (t) => {
  const cache = createCache({ clock: Date.now });
  await t.rejects(
    cache.getOrLoad('key', () => Promise.reject(new Error('down'))),
    /down/,
  );
  t.equal((await cache.getOrLoad('key', counter())).value, 1);
});

t.test('is bounded in bytes', async (t) => {
  const cache = createCache({ clock: () => 0, maxBytes: 5000 });
  const load = counter();
  for (let key = 1; key <= 20; key++) await cache.getOrLoad(`key ${key}`, load);
  t.equal((await cache.getOrLoad('key 20', load)).value, 20);
  t.equal((await cache.getOrLoad('key 1', load)).value, 21);
});

t.test('works while Redis is down', async (t) => {
  const redis = await connectRedis(`redis://127.0.0.1:${await freePort()}`, basics.logger);
  t.teardown(() => redis.disconnect());
  const cache = createCache({ clock: () => 0, shared: redisCache(redis) });
  const load = counter();
  await cache.getOrLoad('key', load);
  t.equal((await cache.getOrLoad('key', load)).value, 1);
});
