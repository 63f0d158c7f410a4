import { randomUUID } from 'node:crypto';
import t from 'tap';
import { createCache } from '../providers/cache.ts';
import { basics } from '../testing/service-kit.ts';
import { serverAddress } from '../testing/suite-inputs.ts';
import { connectRedis, redisCache } from './redis.ts';

const source = { id: 'test', credit: '', url: '' };
const loading = (value) => async () => ({ value, source, ttlMs: 60_000 });

async function copy(t) {
  const redis = await connectRedis(serverAddress('REDIS_URL'), basics.logger);
  t.teardown(() => redis.disconnect());
  await redis.ping();
  return { redis, cache: createCache({ clock: Date.now, shared: redisCache(redis) }) };
}

t.test('what one copy loaded, another finds, and Redis lets it expire', async (t) => {
  const [first, second, key] = [await copy(t), await copy(t), randomUUID()];
  const loaded = await first.cache.getOrLoad(key, loading({ town: 'Łódź', temperature: null }));
  t.strictSame(await second.cache.getOrLoad(key, loading('not this')), loaded);

  const [storedKey] = await first.redis.keys(`*${key}`);
  const left = await first.redis.pttl(storedKey);
  t.ok(left > 0 && left <= 60_000);
});

t.test('a damaged entry is a miss', async (t) => {
  const { redis, cache } = await copy(t);
  const key = randomUUID();
  await redisCache(redis).set(key, '{"value":', 60_000);
  t.equal((await cache.getOrLoad(key, loading('fresh'))).value, 'fresh');
});

t.test('so is one that cannot be unpacked', async (t) => {
  const [first, second, key] = [await copy(t), await copy(t), randomUUID()];
  await first.cache.getOrLoad(key, loading('old'));
  const [storedKey] = await first.redis.keys(`*${key}`);
  await first.redis.set(storedKey, 'invalid-reply', 'KEEPTTL');
  t.equal((await second.cache.getOrLoad(key, loading('fresh'))).value, 'fresh');
});

t.test('a value that repeats itself takes little room', async (t) => {
  const [{ redis, cache }, key] = [await copy(t), randomUUID()];
  const hours = Array.from({ length: 240 }, (_, hour) => ({ hour, temperature: 4, condition: 'Overcast' }));
  await cache.getOrLoad(key, loading(hours));
  const [storedKey] = await redis.keys(`*${key}`);
  t.ok((await redis.strlen(storedKey)) < JSON.stringify(hours).length / 4);
});

t.test('losing the connection loses no request', async (t) => {
  const { redis, cache } = await copy(t);
  redis.disconnect();
  t.equal((await cache.getOrLoad(randomUUID(), loading('fresh'))).value, 'fresh');
});
