import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { createCounter, type Limit } from '../counter.ts';
import { deadlineIn } from '../deadline.ts';

/** Waits for a turn under a provider's rate limits. False means that none comes soon enough. */
export type Pace = (cost: number) => Promise<boolean>;

const MAX_WAIT_MS = 3200;
// The provider times arrivals, not departures, so the gap needs room for jitter.
const JITTER_ALLOWANCE_MS = 40;

/** `limits` go shortest window first, so that waiting for one spends nothing of the longer ones. */
export function createPace(provider: string, limits: readonly Limit[], redis: Redis | undefined): Pace {
  const counters = limits.map((limit) => createCounter(`provider-${limit.seconds}s`, limit, redis));
  return async (cost) => {
    const deadline = deadlineIn(MAX_WAIT_MS);
    for (const counter of counters) {
      for (
        let tally = await counter.spend(provider, cost);
        !tally.isAllowed;
        tally = await counter.spend(provider, cost)
      ) {
        if (tally.resetsInMs > deadline.msLeft()) return false;
        await sleep(tally.resetsInMs + JITTER_ALLOWANCE_MS);
      }
    }
    return true;
  };
}
