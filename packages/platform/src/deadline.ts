import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyBaseLogger } from 'fastify';

/** With the allowance of each hop, a request is answered one way or the other within 5 s. */
export const DEFAULT_BUDGET_MS = 4300;
/** What a caller waits beyond the callee's deadline, so that it hears which provider failed, not just which service. */
export const HOP_ALLOWANCE_MS = 200;
export const BUDGET_HEADER = 'x-budget-ms';

export function budgetOf(route: PublicRoute): number {
  return route.budgetMs ?? DEFAULT_BUDGET_MS;
}

/** The time that a request has left. It runs on the monotonic clock, whatever the date is set to. */
export interface Deadline {
  msLeft(): number;
  /** The request's own log, so that whatever uses up its time is told under its id. */
  log?: FastifyBaseLogger | undefined;
}

export function deadlineIn(ms: number, log?: FastifyBaseLogger): Deadline {
  const endsAt = performance.now() + ms;
  return { log, msLeft: () => Math.max(0, Math.round(endsAt - performance.now())) };
}

/** The promise's value, or undefined if it takes longer than `ms`. The work itself goes on. */
export async function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), ms);
  });
  try {
    return await Promise.race([promise, timeUp]);
  } finally {
    clearTimeout(timer);
  }
}
