import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyBaseLogger } from 'fastify';

/** With each hop's margin added, a request is answered one way or the other within 5 s. */
export const DEFAULT_TIMEOUT_MS = 4300;
/** How much longer a caller waits than the service it calls, so that the service can report which provider failed. */
export const HOP_MARGIN_MS = 200;
export const TIMEOUT_HEADER = 'x-budget-ms';

export function timeoutOf(route: PublicRoute): number {
  return route.timeoutMs ?? DEFAULT_TIMEOUT_MS;
}

/** The time that a request has left. It runs on the monotonic clock, whatever the date is set to. */
export interface Deadline {
  msLeft(): number;
  /** The request's logger, so that a slow provider is logged under the request's id. */
  log?: FastifyBaseLogger | undefined;
  /** Aborts if the request's caller hangs up. Running out of time does not abort it. */
  signal?: AbortSignal | undefined;
  /** How long a provider chain waits for answers, not counting its time in a queue. By default `DEFAULT_TIMEOUT_MS`. */
  patienceMs?: number | undefined;
}

export function deadlineIn(ms: number, { log, signal }: Pick<Deadline, 'log' | 'signal'> = {}): Deadline {
  const endsAt = performance.now() + ms;
  return { log, signal, msLeft: () => Math.max(0, Math.round(endsAt - performance.now())) };
}

/** The promise's value, or undefined if it takes longer than `ms`. The work itself goes on. */
export async function withTimeout<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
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
