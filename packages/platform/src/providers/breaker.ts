import { ProviderError, type ProviderFailure } from './provider-error.ts';

/** Keeps requests from waiting on a provider that is known to be failing. */
export interface Breaker {
  /** Runs a call; or, while the breaker is open, repeats the failure that opened it. */
  run<Value>(call: () => Promise<Value>): Promise<Value>;
  /** True from when a call is overdue until one succeeds. A hang shows here long before it times out. */
  isSlow: boolean;
}

const FAILURES_TO_OPEN = 3;
const FIRST_REST_MS = 5000;
const LONGEST_REST_MS = 60_000;
const LONGEST_ASKED_REST_MS = 3_600_000;

/** Neither says anything about the provider's health. */
const BLAMELESS: ProviderFailure[] = ['coverage', 'busy'];
/** One of these is enough: trying again at once is costly or futile. */
const GRAVE: ProviderFailure[] = ['timeout', 'quota', 'key', 'blocked'];

export function createBreaker(clock: () => number): Breaker {
  let successes = 0;
  let failuresInARow = 0;
  let open: { error: ProviderError; until: number; restMs: number } | undefined;

  function noteFailure(error: ProviderError, wasProbe: boolean): void {
    failuresInARow += 1;
    const opens = open ? wasProbe : GRAVE.includes(error.failure) || failuresInARow >= FAILURES_TO_OPEN;
    if (!opens) return;
    const restMs = open ? Math.min(open.restMs * 2, LONGEST_REST_MS) : FIRST_REST_MS;
    open = {
      error,
      restMs,
      until: clock() + Math.max(restMs, Math.min(error.retryAfterMs, LONGEST_ASKED_REST_MS)),
    };
  }

  const breaker: Breaker = {
    isSlow: false,
    async run(call) {
      if (open && clock() < open.until) throw open.error;
      // After the rest, this one call goes through as a probe while the others are still refused.
      const isProbe = open !== undefined;
      if (open) open.until = clock() + open.restMs;

      const successesBefore = successes;
      try {
        const value = await call();
        successes += 1;
        failuresInARow = 0;
        open = undefined;
        breaker.isSlow = false;
        return value;
      } catch (error) {
        // If another call got through meanwhile, the fault was this call's own.
        const counts =
          error instanceof ProviderError &&
          !BLAMELESS.includes(error.failure) &&
          successes === successesBefore;
        if (counts) noteFailure(error, isProbe);
        throw error;
      }
    },
  };
  return breaker;
}
