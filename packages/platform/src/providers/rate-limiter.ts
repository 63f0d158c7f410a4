import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { deadlineIn } from '../runtime/deadline.ts';
import { createCounter, type Limit } from '../stores/counter.ts';

/** Waits for a turn under a provider's rate limits. False means that none comes soon enough. */
export type RateLimiter = (cost: number, signal?: AbortSignal) => Promise<boolean>;

const MAX_WAIT_MS = 3200;
// The provider counts calls as they arrive, so the wait allows for network jitter.
const JITTER_ALLOWANCE_MS = 40;

/** `limits` go shortest window first, so that waiting for one spends nothing of the longer ones. */
export function createRateLimiter(
  provider: string,
  limits: readonly Limit[],
  redis: Redis | undefined,
): RateLimiter {
  const counters = limits.map((limit) => createCounter(`provider-${limit.seconds}s`, limit, redis));
  return async (cost, signal) => {
    signal?.throwIfAborted();
    const deadline = deadlineIn(MAX_WAIT_MS);
    for (const counter of counters) {
      for (
        let result = await counter.consume(provider, cost);
        !result.isAllowed;
        result = await counter.consume(provider, cost)
      ) {
        if (result.resetsInMs > deadline.msLeft()) return false;
        await sleep(result.resetsInMs + JITTER_ALLOWANCE_MS);
        signal?.throwIfAborted();
      }
    }
    return true;
  };
}
