import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';

export interface Limit {
  count: number;
  seconds: number;
}

export interface CountResult {
  isAllowed: boolean;
  /** Including this use. */
  used: number;
  remaining: number;
  resetsInMs: number;
}

/** A fixed-window counter. The window starts at a key's first use. */
export interface Counter {
  consume(key: string, cost?: number): Promise<CountResult>;
  refund(key: string, cost?: number): Promise<unknown>;
  remaining(key: string): Promise<number>;
}

/** With Redis, all copies share the count. Without it, or while it is down, each counts for itself. */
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

  const tally = (result: RateLimiterRes, isAllowed: boolean): CountResult => ({
    isAllowed,
    used: result.consumedPoints,
    remaining: result.remainingPoints,
    resetsInMs: result.msBeforeNext,
  });

  return {
    refund: (key, cost = 1) => limiter.reward(key, cost),
    remaining: async (key) => (await limiter.get(key))?.remainingPoints ?? count,
    consume: (key, cost = 1) =>
      limiter.consume(key, cost).then(
        (result) => tally(result, true),
        (refusal: unknown) => {
          if (refusal instanceof RateLimiterRes) return tally(refusal, false);
          throw refusal;
        },
      ),
  };
}
