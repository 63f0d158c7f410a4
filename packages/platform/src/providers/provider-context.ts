import type { Redis } from 'ioredis';
import type { Dispatcher } from 'undici';
import { dispatcherFor } from '../runtime/http-request.ts';
import type { Logger } from '../runtime/logger.ts';
import { commaList } from '../runtime/settings.ts';
import { connectRedis, redisCache } from '../stores/redis.ts';
import { type Cache, createCache } from './cache.ts';

/** What all the providers of one service share. */
export interface ProviderContext {
  cache: Cache;
  redis: Redis | undefined;
  clock: () => number;
  logger: Logger;
  contact: string | undefined;
  dispatcher: Dispatcher;
  /** Providers whose public rate limits don't apply: the operator's own servers, or paid plans. */
  unmetered: string[];
}

interface Settings {
  REDIS_URL?: string;
  CONTACT?: string | undefined;
  HTTPS_PROXY?: string;
  https_proxy?: string;
  NO_PROXY?: string;
  no_proxy?: string;
  UNMETERED_PROVIDERS?: string;
}

function proxyIn({ HTTPS_PROXY, https_proxy }: Settings, logger: Logger): string | undefined {
  const given = HTTPS_PROXY ?? https_proxy;
  const address = given?.includes('://') ? given : given && `http://${given}`;
  if (!address || /^https?:$/.test(URL.parse(address)?.protocol ?? '')) return address;
  logger.warn('HTTPS_PROXY is not an http:// or https:// address, so providers are called directly');
  return undefined;
}

export async function openProviderContext(
  settings: Settings,
  clock: () => number,
  logger: Logger,
): Promise<ProviderContext> {
  const redis = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL, logger) : undefined;
  return {
    cache: createCache({ clock, shared: redis && redisCache(redis) }),
    redis,
    clock,
    logger,
    contact: settings.CONTACT,
    dispatcher: dispatcherFor(proxyIn(settings, logger), settings.NO_PROXY ?? settings.no_proxy),
    unmetered: commaList(settings.UNMETERED_PROVIDERS),
  };
}
