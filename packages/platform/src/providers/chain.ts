import { CANCELLED } from '../runtime/cancellation.ts';
import { DEFAULT_TIMEOUT_MS, type Deadline, deadlineIn, withTimeout } from '../runtime/deadline.ts';
import { ApiError } from '../runtime/errors.ts';
import type { Cache, Cached, Load } from './cache.ts';
import type { ProviderClient } from './provider-client.ts';
import { allFailedError, logOnce, ProviderError } from './provider-error.ts';

/** One source in a provider chain. Undefined means that it has no result, which is not a failure. */
export interface ChainSource<Value> {
  /** Absent for a source inside this process. */
  client?: ProviderClient;
  fresh(signal: AbortSignal | undefined): Promise<Cached<Value> | undefined>;
  stale?(): Promise<Cached<Value> | undefined>;
  /** Its result is known to be incomplete, so the next source is queried at the same time. */
  isIncomplete?: boolean;
  /** For a source that is slow even when it is well. */
  hedgeDelayMs?: number | undefined;
}

export function cachedSource<Value>(
  cache: Cache,
  client: ProviderClient,
  lookupKey: string,
  load: Load<Value>,
): Required<Omit<ChainSource<Value>, 'isIncomplete' | 'hedgeDelayMs'>> {
  const key = `${client.cacheKey}:${lookupKey}`;
  return {
    client,
    fresh: (signal) => cache.getOrLoad(key, (shared) => client.guard(() => load(shared)), signal),
    stale: () => cache.getFreshOrStale(key),
  };
}

/** A hedged request: if a provider takes this long, the next one is queried too. */
const HEDGE_DELAY_MS = 1500;
/** A provider that has been slow lately gets just long enough for a cache hit. */
const HEDGE_DELAY_WHEN_SLOW_MS = 20;

interface Attempt<Value> {
  source: ChainSource<Value>;
  done?: Promise<true>;
  isDone?: true;
  answer?: Cached<Value> | undefined;
  error?: ProviderError;
}

function start<Value>(attempt: Attempt<Value> | undefined, deadline: Deadline): void {
  if (!attempt || attempt.done) return;
  attempt.done = attempt.source
    .fresh(deadline.signal)
    .then((answer) => Object.assign(attempt, { answer }))
    .catch((error: unknown) => {
      if (!(error instanceof ProviderError)) throw error;
      logOnce(error, deadline);
      attempt.error = error;
    })
    .then(() => (attempt.isDone = true));
  // An attempt may never be awaited, and an unhandled rejection would end the process.
  attempt.done.catch(() => undefined);
}

const QUEUE_POLL_MS = 250;

/** Whether an attempt may be late only because it had to wait for its turn. */
const wasQueued = <Value>({ source, isDone }: Attempt<Value>): boolean =>
  !isDone && (source.client?.limiter.msSinceQueue() ?? Infinity) < DEFAULT_TIMEOUT_MS;

const answersOf = <Value>(attempts: Attempt<Value>[]): Cached<Value>[] =>
  attempts.flatMap(({ answer }) => answer ?? []);

/** Waits until `isOver`, looking again whenever an attempt ends, for at most `ms`. */
async function waitFor<Value>(attempts: Attempt<Value>[], ms: number, isOver: () => boolean): Promise<void> {
  const deadline = deadlineIn(ms);
  while (!isOver()) {
    const running = attempts.flatMap(({ done, isDone }) => (done && !isDone ? done : []));
    if (running.length === 0 || !(await withTimeout(deadline.msLeft(), Promise.race(running)))) return;
  }
}

/**
 * Asks the sources in turn until their answers are enough, and returns those in the chain's order. A source that
 * fails, or is slow, hands over to the next. If they are never enough, stale copies stand in for the sources
 * that failed; if there are none either, the failures are thrown.
 */
export async function queryChain<Value>(
  sources: readonly ChainSource<Value>[],
  deadline: Deadline,
  areEnough: (answers: Cached<Value>[]) => boolean = (answers) => answers.length > 0,
): Promise<{ answers: Cached<Value>[]; anyFailed: boolean }> {
  const timeUp = deadlineIn(Math.min(deadline.msLeft(), deadline.patienceMs ?? DEFAULT_TIMEOUT_MS));
  const attempts = sources.map((source): Attempt<Value> => ({ source }));

  for (const [index, attempt] of attempts.entries()) {
    start(attempt, deadline);
    if (attempt.source.isIncomplete) start(attempts[index + 1], deadline);

    const asked = attempts.slice(0, index + 1);
    const isSettled = (): boolean => areEnough(answersOf(asked));
    const breaker = attempt.source.client?.breaker;
    const hedgeDelayMs = breaker?.isSlow
      ? HEDGE_DELAY_WHEN_SLOW_MS
      : (attempt.source.hedgeDelayMs ?? HEDGE_DELAY_MS);
    await waitFor(
      asked,
      Math.min(hedgeDelayMs, timeUp.msLeft()),
      () => attempt.isDone === true || isSettled(),
    );
    if (isSettled()) return { answers: answersOf(asked), anyFailed: false };
    if (breaker && !attempt.isDone && timeUp.msLeft() > 0) breaker.isSlow = true;
  }

  const isOver = (): boolean => areEnough(answersOf(attempts));
  await waitFor(attempts, timeUp.msLeft(), isOver);
  while (!isOver() && deadline.msLeft() > 0 && attempts.some(wasQueued))
    await waitFor(attempts, Math.min(deadline.msLeft(), QUEUE_POLL_MS), isOver);
  if (areEnough(answersOf(attempts))) return { answers: answersOf(attempts), anyFailed: false };

  const errors = attempts.map(({ source, isDone, error }) =>
    isDone ? error : source.client?.failure('timeout'),
  );
  const answers = await Promise.all(
    attempts.map(({ source, answer }, index) => (errors[index] ? source.stale?.() : answer)),
  );
  const [usable, failures] = [
    answers.filter((each) => each !== undefined),
    errors.filter((each) => each !== undefined),
  ];
  if (usable.length === 0 && failures.length > 0) throw allFailedError(failures);
  return { answers: usable, anyFailed: failures.length > 0 };
}

/** The first available result, or undefined if no source has one. */
export async function firstAnswer<Value>(
  sources: readonly ChainSource<Value>[],
  deadline: Deadline,
): Promise<Cached<Value> | undefined> {
  return (await queryChain(sources, deadline)).answers[0];
}

/** For optional data: an expected failure becomes undefined. */
export function orUndefined<Value>(answer: Promise<Value>): Promise<Value | undefined> {
  return answer.catch((error: unknown) => {
    if (error instanceof ApiError && error !== CANCELLED) return undefined;
    throw error;
  });
}
