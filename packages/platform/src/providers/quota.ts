import type { Redis } from 'ioredis';
import pLimit from 'p-limit';
import type { Requester } from '../runtime/requester.ts';
import { type CountResult, createCounter, type Limit } from '../stores/counter.ts';

export interface QuotaLeft extends Limit {
  remaining: number;
}

/** A provider's allowance over windows of a minute or more, shared fairly. */
export interface Quota {
  /** Counts a call and gives 0; or counts nothing, and gives the time after which the call will be allowed. */
  charge(cost: number, requester: Requester | undefined): Promise<number>;
  refund(cost: number, requester: Requester | undefined): Promise<unknown>;
  left(): Promise<QuotaLeft[]>;
}

/** How much of a window may be used up by a call of each kind. */
const SHARES = { background: 1 / 2, heavyUser: 2 / 3, bulk: 11 / 12, single: 1 };
/** Whoever has spent more than this share of a window is a heavy user in it. */
const LITTLE = 1 / 30;

function shareFor(requester: Requester | undefined, spentBefore: number, { count }: Limit): number {
  if (requester?.priority === 'background') return SHARES.background;
  if (!requester?.id) return 1;
  return spentBefore > count * LITTLE ? SHARES.heavyUser : SHARES[requester.priority];
}

export function createQuota(provider: string, limits: readonly Limit[], redis: Redis | undefined): Quota {
  const windows = limits.map((limit) => ({
    limit,
    counter: createCounter(`provider-${limit.seconds}s`, limit, redis),
  }));
  const keysOf = (requester: Requester | undefined): string[] =>
    requester?.id ? [provider, `${provider} ${requester.id}`] : [provider];
  // One at a time, or a flood that is about to be refunded would for a moment count against everybody.
  const inTurn = pLimit(1);

  const refund: Quota['refund'] = (cost, requester) =>
    Promise.all(windows.flatMap(({ counter }) => keysOf(requester).map((key) => counter.refund(key, cost))));

  async function charge(cost: number, requester: Requester | undefined): Promise<number> {
    const waits = await Promise.all(
      windows.map(async ({ limit, counter }) => {
        const [all, own] = (await Promise.all(
          keysOf(requester).map((key) => counter.consume(key, cost)),
        )) as [CountResult, CountResult?];
        const share = shareFor(requester, (own?.used ?? cost) - cost, limit);
        // The first call of a window may take more than its share, or a large one could never be made.
        const isAllowed = all.isAllowed && (all.used <= limit.count * share || all.used === cost);
        return isAllowed ? 0 : Math.max(1, all.resetsInMs);
      }),
    );
    const waitMs = Math.max(0, ...waits);
    if (waitMs > 0) await refund(cost, requester);
    return waitMs;
  }

  return {
    charge: (cost, requester) => inTurn(charge, cost, requester),
    refund,
    left: () =>
      Promise.all(
        windows.map(async ({ limit, counter }) => ({
          ...limit,
          remaining: await counter.remaining(provider),
        })),
      ),
  };
}
