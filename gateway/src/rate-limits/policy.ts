import { ApiError, problem } from '@sweater-weather/platform/runtime/errors';
import { createCounter } from '@sweater-weather/platform/stores/counter';
import type { Redis } from 'ioredis';

/** A limit on how often something may be done. */
export interface Policy {
  /** Counts one use and returns the `RateLimit` headers. Past the limit it throws a 429. */
  consume(key: string): Promise<Record<string, string>>;
  refund(key: string): Promise<unknown>;
}

const PERIOD_SECONDS = { 'a minute': 60, 'an hour': 3600 };

export function createPolicy(
  name: string,
  count: number,
  what: string,
  redis: Redis | undefined,
  period: keyof typeof PERIOD_SECONDS = 'a minute',
): Policy {
  const { consume, refund } = createCounter(name, { count, seconds: PERIOD_SECONDS[period] }, redis);
  return {
    refund,
    async consume(key) {
      const { isAllowed, remaining, resetsInMs } = await consume(key);
      const seconds = Math.max(1, Math.ceil(resetsInMs / 1000));
      const headers = {
        ratelimit: `"${name}";r=${remaining};t=${seconds}`,
        'ratelimit-policy': `"${name}";q=${count};w=${PERIOD_SECONDS[period]}`,
      };
      if (isAllowed) return headers;
      await refund(key);
      const detail = `The limit is ${count} ${what} ${period}. Try again in ${seconds} seconds.`;
      throw new ApiError([problem(429, 'rate_limited', detail)], {
        ...headers,
        'retry-after': String(seconds),
      });
    },
  };
}
