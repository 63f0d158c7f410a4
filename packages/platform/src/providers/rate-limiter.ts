import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { deadlineIn } from '../runtime/deadline.ts';
import { type Requester, requesterOf } from '../runtime/requester.ts';
import type { Limit } from '../stores/counter.ts';
import { createQuota, type QuotaLeft } from './quota.ts';
import { createTurnQueue } from './turn-queue.ts';

/** Keeps calls within a provider's rate limits. */
export interface RateLimiter {
  /** Waits for a turn and gives 0; or, if none comes soon enough, charges nothing and gives the time until one does. */
  waitForTurn(cost: number, signal?: AbortSignal): Promise<number>;
  msSinceQueue(): number;
  quotaLeft(): Promise<QuotaLeft[]>;
}

const USUAL_WAIT_MS = 3200;
/** A request with time to spare waits longer, but keeps this much for the call itself and what follows. */
const RESERVED_MS = 2500;
const QUEUED_UNDER_SECONDS = 60;

const maxWaitFor = (requester: Requester | undefined): number =>
  Math.max(USUAL_WAIT_MS, (requester?.msLeft() ?? 0) - RESERVED_MS);

export function createRateLimiter(
  provider: string,
  limits: readonly Limit[],
  redis: Redis | undefined,
): RateLimiter {
  const quota = createQuota(
    provider,
    limits.filter(({ seconds }) => seconds >= QUEUED_UNDER_SECONDS),
    redis,
  );
  const pace = limits.find(({ seconds }) => seconds < QUEUED_UNDER_SECONDS);
  const queue = pace && createTurnQueue(provider, pace, redis);

  return {
    msSinceQueue: () => queue?.msSinceBusy() ?? Infinity,
    quotaLeft: quota.left,
    async waitForTurn(cost, signal) {
      signal?.throwIfAborted();
      if (limits.length === 0) return 0;
      const requester = requesterOf(signal);
      const deadline = deadlineIn(maxWaitFor(requester));
      for (
        let waitMs = await quota.charge(cost, requester);
        waitMs > 0;
        waitMs = await quota.charge(cost, requester)
      ) {
        if (waitMs > Math.min(deadline.msLeft(), USUAL_WAIT_MS)) return waitMs;
        await sleep(waitMs);
        signal?.throwIfAborted();
      }
      const queueMs = (await queue?.wait(requester?.id, deadline.msLeft(), signal)) ?? 0;
      if (queueMs > 0 || signal?.aborted) await quota.refund(cost, requester);
      signal?.throwIfAborted();
      return queueMs;
    },
  };
}
