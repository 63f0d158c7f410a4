import type { Logger } from '../logger.ts';
import { type Cache, createCache } from './cache.ts';
import { connectRedis, redisCache } from './redis.ts';

export interface OpenCache extends Cache {
  close(): void;
}

/** The in-process cache, with Redis behind it where an address is set. */
export async function openCache(
  redisUrl: string | undefined,
  clock: () => number,
  logger: Logger,
): Promise<OpenCache> {
  const redis = redisUrl ? await connectRedis(redisUrl, logger) : undefined;
  return { ...createCache({ clock, shared: redis && redisCache(redis) }), close: () => redis?.disconnect() };
}
