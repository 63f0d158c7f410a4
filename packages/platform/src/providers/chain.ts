import type { Cache, Cached, Loaded } from '../cache/cache.ts';
import { DEFAULT_BUDGET_MS, type Deadline, deadlineIn, within } from '../deadline.ts';
import { ApiError } from '../errors.ts';
import type { ProviderClient } from './provider-client.ts';
import { allFailedError, logOnce, ProviderError } from './provider-error.ts';

/** One source's part in answering a question. Undefined means that it has nothing to say, which is no failure. */
export interface Link<Value> {
  /** Absent for a source inside this process. */
  client?: ProviderClient;
  fresh(): Promise<Cached<Value> | undefined>;
  stale?(): Promise<Cached<Value> | undefined>;
  /** Its answer is known to fall short, so the next link may as well start beside it. */
  fallsShort?: boolean;
}

export function cachedLink<Value>(
  cache: Cache,
  client: ProviderClient,
  question: string,
  load: () => Promise<Loaded<Value>>,
): Required<Omit<Link<Value>, 'fallsShort'>> {
  const key = `${client.cacheKey}:${question}`;
  return {
    client,
    fresh: () => cache.remember(key, () => client.guard(load)),
    stale: () => cache.recall(key),
  };
}

/** How long a provider has to itself before the next one is asked too. */
const PATIENCE_MS = 1500;
/** One that has been slow lately gets only the time to answer from the cache. */
const PATIENCE_WHEN_SLOW_MS = 20;

interface Attempt<Value> {
  link: Link<Value>;
  done?: Promise<true>;
  isDone?: true;
  answer?: Cached<Value> | undefined;
  error?: ProviderError;
}

function start<Value>(attempt: Attempt<Value> | undefined, deadline: Deadline): void {
  if (!attempt || attempt.done) return;
  attempt.done = attempt.link
    .fresh()
    .then((answer) => Object.assign(attempt, { answer }))
    .catch((error: unknown) => {
      if (!(error instanceof ProviderError)) throw error;
      logOnce(error, deadline);
      attempt.error = error;
    })
    .then(() => (attempt.isDone = true));
  // An attempt may be left behind unawaited, which must not bring the process down.
  attempt.done.catch(() => undefined);
}

const answersOf = <Value>(attempts: Attempt<Value>[]): Cached<Value>[] =>
  attempts.flatMap(({ answer }) => answer ?? []);

/** Waits until `isOver`, looking again whenever an attempt ends, for at most `ms`. */
async function waitFor<Value>(attempts: Attempt<Value>[], ms: number, isOver: () => boolean): Promise<void> {
  const deadline = deadlineIn(ms);
  while (!isOver()) {
    const running = attempts.flatMap(({ done, isDone }) => (done && !isDone ? done : []));
    if (running.length === 0 || !(await within(deadline.msLeft(), Promise.race(running)))) return;
  }
}

/**
 * Asks the links in turn until their answers are enough, and returns those in the chain's order. A link that
 * fails, or is slow, hands over to the next. If they are never enough, stale copies stand in for the links
 * that failed; if there are none either, the failures are thrown.
 */
export async function askInTurn<Value>(
  links: readonly Link<Value>[],
  deadline: Deadline,
  areEnough: (answers: Cached<Value>[]) => boolean = (answers) => answers.length > 0,
): Promise<{ answers: Cached<Value>[]; anyFailed: boolean }> {
  const timeUp = deadlineIn(Math.min(deadline.msLeft(), DEFAULT_BUDGET_MS));
  const attempts = links.map((link): Attempt<Value> => ({ link }));

  for (const [index, attempt] of attempts.entries()) {
    start(attempt, deadline);
    if (attempt.link.fallsShort) start(attempts[index + 1], deadline);

    const asked = attempts.slice(0, index + 1);
    const isSettled = (): boolean => areEnough(answersOf(asked));
    const breaker = attempt.link.client?.breaker;
    const patienceMs = breaker?.isSlow ? PATIENCE_WHEN_SLOW_MS : PATIENCE_MS;
    await waitFor(asked, Math.min(patienceMs, timeUp.msLeft()), () => attempt.isDone === true || isSettled());
    if (isSettled()) return { answers: answersOf(asked), anyFailed: false };
    if (breaker && !attempt.isDone && timeUp.msLeft() > 0) breaker.isSlow = true;
  }

  await waitFor(attempts, timeUp.msLeft(), () => areEnough(answersOf(attempts)));
  if (areEnough(answersOf(attempts))) return { answers: answersOf(attempts), anyFailed: false };

  const errors = attempts.map(({ link, isDone, error }) =>
    isDone ? error : link.client?.failure('timeout'),
  );
  const answers = await Promise.all(
    attempts.map(({ link, answer }, index) => (errors[index] ? link.stale?.() : answer)),
  );
  const [usable, failures] = [
    answers.filter((each) => each !== undefined),
    errors.filter((each) => each !== undefined),
  ];
  if (usable.length === 0 && failures.length > 0) throw allFailedError(failures);
  return { answers: usable, anyFailed: failures.length > 0 };
}

/** The first link's answer that can be had, or undefined if none of them has anything to say. */
export async function firstAnswer<Value>(
  links: readonly Link<Value>[],
  deadline: Deadline,
): Promise<Cached<Value> | undefined> {
  return (await askInTurn(links, deadline)).answers[0];
}

/** For an answer that a reply can do without: a failure that we foresaw becomes undefined. */
export function orNothing<Value>(answer: Promise<Value>): Promise<Value | undefined> {
  return answer.catch((error: unknown) => {
    if (error instanceof ApiError) return undefined;
    throw error;
  });
}
