import type { Deadline } from '../runtime/deadline.ts';
import { ApiError, problem } from '../runtime/errors.ts';

const FAILURES = {
  timeout: { status: 504, code: 'provider_timeout', how: 'did not answer in time' },
  unreachable: { status: 503, code: 'provider_unreachable', how: 'could not be reached' },
  quota: { status: 503, code: 'provider_quota', how: 'has no quota left for us' },
  busy: { status: 503, code: 'provider_busy', how: 'cannot be asked again so soon under its rate limit' },
  key: { status: 502, code: 'provider_key_refused', how: "refused the operator's key" },
  blocked: { status: 502, code: 'provider_refused', how: 'refused to serve us' },
  'invalid-reply': { status: 502, code: 'provider_bad_reply', how: 'sent a reply that we cannot read' },
  coverage: { status: 502, code: 'provider_no_coverage', how: 'has no data for this' },
  error: { status: 502, code: 'provider_error', how: 'reported an error' },
} as const;

export type ProviderFailure = keyof typeof FAILURES;

/** Operators' dashboards know an invalid reply by its released label. */
export const metricLabelOf = (failure: ProviderFailure): string =>
  failure === 'invalid-reply' ? 'rubbish' : failure;

/** Says which provider failed and how. `note` is our own text, since a provider's message may quote the key. */
export class ProviderError extends ApiError {
  readonly failure: ProviderFailure;
  /** From the provider's `Retry-After` header. */
  retryAfterMs = 0;
  /** When the provider will next be asked, on the monotonic clock. */
  retryAt: number | undefined;
  /** For the log alone, such as `ECONNRESET`. */
  systemCode: string | undefined;

  constructor(providerName: string, failure: ProviderFailure, note?: string) {
    const { status, code, how } = FAILURES[failure];
    super([problem(status, code, `${providerName} ${how}${note ? ` (${note})` : ''}.`)]);
    this.failure = failure;
  }
}

const logged = new WeakSet<ProviderError>();

/** An open circuit breaker throws the same error to every request, so it is logged only once. */
export function logOnce(error: ProviderError, { log }: Deadline): void {
  if (!logged.has(error)) log?.warn({ code: error.systemCode }, error.message);
  logged.add(error);
}

const OFFLINE_HINT = 'If this machine has no network, `npm run demo` runs on simulated data.';

/** One error that tells how each provider of a chain failed. */
export function allFailedError(errors: readonly ProviderError[]): ApiError {
  const seemsOffline = errors.every(({ failure }) => failure === 'unreachable' || failure === 'timeout');
  const problems = [...new Set(errors)].flatMap((error) => error.problems);
  const waitsMs = errors.flatMap(({ retryAt }) => (retryAt === undefined ? [] : retryAt - performance.now()));
  const retryAfter = String(Math.max(1, Math.ceil(Math.min(...waitsMs) / 1000)));
  return new ApiError(
    seemsOffline ? problems.map((each) => ({ ...each, detail: `${each.detail} ${OFFLINE_HINT}` })) : problems,
    waitsMs.length > 0 ? { 'retry-after': retryAfter } : {},
  );
}
