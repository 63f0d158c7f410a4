import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { createCounter, type Limit } from '../stores/counter.ts';

/** A queue for a provider that takes only so many calls a second. */
export interface TurnQueue {
  /** Waits for a turn and gives 0; or gives how long the queue is, if no turn comes in time. */
  wait(requesterId: string | undefined, maxWaitMs: number, signal: AbortSignal | undefined): Promise<number>;
  /** Since anybody last had to wait. */
  msSinceBusy(): number;
}

interface Waiter {
  requesterId: string | undefined;
  /** Each requester's first call goes before anybody's second. */
  round: number;
  giveUpAt: number;
  signal: AbortSignal | undefined;
  settle(waitMs: number): void;
}

// The provider counts calls as they arrive, so the wait allows for network jitter.
const JITTER_ALLOWANCE_MS = 40;

export function createTurnQueue(provider: string, limit: Limit, redis: Redis | undefined): TurnQueue {
  const counter = createCounter(`provider-${limit.seconds}s`, limit, redis);
  const windowMs = limit.seconds * 1000 + JITTER_ALLOWANCE_MS;
  let waiters: Waiter[] = [];
  let [isServing, currentRound, busyUntil] = [false, 0, -Infinity];

  /** Turns away those who have hung up, or whose place in the queue comes too late. */
  function dropHopeless(nextTurnAt: number): void {
    let position = 0;
    waiters = waiters.filter(({ giveUpAt, signal, settle }) => {
      const turnAt = nextTurnAt + Math.floor(position / limit.count) * windowMs;
      const stays = !signal?.aborted && turnAt <= giveUpAt;
      if (stays) position += 1;
      else settle(Math.max(1, turnAt - performance.now()));
      return stays;
    });
  }

  async function serve(): Promise<void> {
    isServing = true;
    while (waiters.length > 0) {
      const { isAllowed, resetsInMs } = await counter.consume(provider);
      if (isAllowed) {
        const next = waiters.shift();
        currentRound = next?.round ?? currentRound;
        next?.settle(0);
        continue;
      }
      busyUntil = performance.now() + resetsInMs + JITTER_ALLOWANCE_MS;
      dropHopeless(busyUntil);
      await sleep(resetsInMs + JITTER_ALLOWANCE_MS);
      dropHopeless(busyUntil);
    }
    isServing = false;
  }

  return {
    msSinceBusy: () => Math.max(0, performance.now() - busyUntil),
    wait: (requesterId, maxWaitMs, signal) =>
      new Promise((settle) => {
        const own = waiters.findLast((waiter) => waiter.requesterId === requesterId);
        const round = (own?.round ?? currentRound) + 1;
        waiters.push({ requesterId, round, giveUpAt: performance.now() + maxWaitMs, signal, settle });
        waiters.sort((first, second) => first.round - second.round);
        if (!isServing) void serve();
        else if (busyUntil > performance.now()) dropHopeless(busyUntil);
      }),
  };
}
