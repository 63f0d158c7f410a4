import { ProviderError, type ProviderFailure } from './provider-error.ts';

/** A circuit breaker keeps requests from waiting on a provider that is known to be failing. */
export interface CircuitBreaker {
  /** Runs a call; or, while the breaker is open, repeats the failure that opened it. */
  run<Value>(call: () => Promise<Value>): Promise<Value>;
  /** True from when a call is overdue until one succeeds. A hang shows here long before it times out. */
  isSlow: boolean;
}

const FAILURES_TO_OPEN = 3;
const FIRST_COOLDOWN_MS = 5000;
const MAX_COOLDOWN_MS = 60_000;
const MAX_RETRY_AFTER_MS = 3_600_000;

/** These failures say nothing about the provider's health. */
const IGNORED_FAILURES: ProviderFailure[] = ['coverage', 'busy'];
/** One of these failures opens the circuit, since an immediate retry is costly or futile. */
const OPEN_AT_ONCE: ProviderFailure[] = ['timeout', 'quota', 'key', 'blocked'];

export function createCircuitBreaker(clock: () => number): CircuitBreaker {
  let successes = 0;
  let failuresInARow = 0;
  let open: { error: ProviderError; until: number; cooldownMs: number } | undefined;

  function withRetryTime({ error, until }: { error: ProviderError; until: number }): ProviderError {
    error.retryAt = performance.now() + until - clock();
    return error;
  }

  function noteFailure(error: ProviderError, wasProbe: boolean): void {
    failuresInARow += 1;
    const opens = open
      ? wasProbe
      : OPEN_AT_ONCE.includes(error.failure) || failuresInARow >= FAILURES_TO_OPEN;
    if (!opens) return;
    const cooldownMs = open ? Math.min(open.cooldownMs * 2, MAX_COOLDOWN_MS) : FIRST_COOLDOWN_MS;
    open = {
      error,
      cooldownMs,
      until: clock() + Math.max(cooldownMs, Math.min(error.retryAfterMs, MAX_RETRY_AFTER_MS)),
    };
    withRetryTime(open);
  }

  const breaker: CircuitBreaker = {
    isSlow: false,
    async run(call) {
      if (open && clock() < open.until) throw withRetryTime(open);
      // Half-open: after the cooldown, this one call goes through as a probe while the others are still refused.
      const isProbe = open !== undefined;
      if (open) open.until = clock() + open.cooldownMs;

      const successesBefore = successes;
      try {
        const value = await call();
        successes += 1;
        failuresInARow = 0;
        open = undefined;
        breaker.isSlow = false;
        return value;
      } catch (error) {
        // If another call succeeded meanwhile, the provider is up, so this failure is not counted.
        const counts =
          error instanceof ProviderError &&
          !IGNORED_FAILURES.includes(error.failure) &&
          successes === successesBefore;
        if (counts) noteFailure(error, isProbe);
        throw error;
      }
    },
  };
  return breaker;
}
