import { ApiError, problem } from '../errors.ts';

const FAILURES = {
  timeout: { status: 504, code: 'provider_timeout', how: 'did not answer in time' },
  unreachable: { status: 503, code: 'provider_unreachable', how: 'could not be reached' },
  quota: { status: 503, code: 'provider_quota', how: 'has no quota left for us' },
  key: { status: 502, code: 'provider_key_refused', how: "refused the operator's key" },
  rubbish: { status: 502, code: 'provider_bad_reply', how: 'sent a reply that we cannot read' },
  coverage: { status: 502, code: 'provider_no_coverage', how: 'has no data for this' },
  error: { status: 502, code: 'provider_error', how: 'reported an error' },
} as const;

export type ProviderFailure = keyof typeof FAILURES;

/** Says which provider failed and how. `note` is ours, such as a code: a provider's words may quote the key. */
export class ProviderError extends ApiError {
  readonly failure: ProviderFailure;

  constructor(providerName: string, failure: ProviderFailure, note?: string) {
    const { status, code, how } = FAILURES[failure];
    super([problem(status, code, `${providerName} ${how}${note ? ` (${note})` : ''}.`)]);
    this.failure = failure;
  }
}
