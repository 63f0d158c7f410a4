import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';

export interface Limit {
  count: number;
  seconds: number;
}

export interface Tally {
  isAllowed: boolean;
  remaining: number;
  resetsInMs: number;
}

/** Counts uses in a window that starts with the first. */
export interface Counter {
  spend(key: string, cost?: number): Promise<Tally>;
  refund(key: string): Promise<unknown>;
}

/** With Redis, all copies share the count. Without it, or while it is away, each counts for itself. */
export function createCounter(name: string, { count, seconds }: Limit, redis: Redis | undefined): Counter {
  const options = { keyPrefix: `sweater-weather:limit:${name}`, points: count, duration: seconds };
  const own = new RateLimiterMemory(options);
  const limiter = redis
    ? new RateLimiterRedis({
        ...options,
        storeClient: redis,
        rejectIfRedisNotReady: true,
        insuranceLimiter: own,
      })
    : own;

  const tally = (result: RateLimiterRes, isAllowed: boolean): Tally => ({
    isAllowed,
    remaining: result.remainingPoints,
    resetsInMs: result.msBeforeNext,
  });

  return {
    refund: (key) => limiter.reward(key),
    spend: (key, cost = 1) =>
      limiter.consume(key, cost).then(
        (result) => tally(result, true),
        (refusal: unknown) => {
          if (refusal instanceof RateLimiterRes) return tally(refusal, false);
          throw refusal;
        },
      ),
  };
}
