import { createHash } from 'node:crypto';
import type { Source } from '@sweater-weather/contracts/provenance';
import type { Static, TSchema } from 'typebox';
import { jsonValidator } from '../formats/validation.ts';
import { CANCELLED } from '../runtime/cancellation.ts';
import { type HttpResponse, httpRequest, NoResponseError } from '../runtime/http-request.ts';
import { providerCalls, providerFailures } from '../runtime/metrics.ts';
import { VERSION } from '../runtime/version.ts';
import type { Limit } from '../stores/counter.ts';
import { type CircuitBreaker, createCircuitBreaker } from './circuit-breaker.ts';
import { SANDBOX_SOURCE } from './provenance.ts';
import type { ProviderContext } from './provider-context.ts';
import { metricLabelOf, ProviderError, type ProviderFailure } from './provider-error.ts';
import { createRateLimiter } from './rate-limiter.ts';

/** What an adapter knows about its provider. */
export interface ProviderProfile {
  name: string;
  source: Source;
  baseUrl: string;
  /** Its published rate limits, shortest window first. */
  limits?: readonly Limit[];
  /** For a provider that takes no key, 403 means that we are blocked. */
  isKeyless?: true;
  timeoutMs?: number;
}

export interface ProviderRequest {
  path: string;
  query?: Record<string, string | number | boolean | string[]>;
  headers?: Record<string, string>;
  /** How many calls the provider counts this as. */
  cost?: number;
  signal?: AbortSignal | undefined;
}

export interface ProviderReply extends HttpResponse {
  /** The provider, or the sandbox where that is what answered. */
  source: Source;
}

export interface Sourced<Value> {
  value: Value;
  source: Source;
}

export interface ProviderClient {
  name: string;
  /** Includes the base URL, so that a cache shared with a demo never serves simulated data as live. */
  cacheKey: string;
  breaker: CircuitBreaker;
  /** Runs one of the adapter's look-ups behind the circuit breaker, and counts it if it fails. */
  guard<Value>(lookUp: () => Promise<Value>): Promise<Value>;
  /** Any reply, whatever its status. It throws only if there was no response. */
  get(request: ProviderRequest): Promise<ProviderReply>;
  /** The body of a 200 that fits the schema. Anything else is thrown as the provider's failure. */
  read<Schema extends TSchema>(reply: ProviderReply, schema: Schema): Static<Schema>;
  failure(failure: ProviderFailure, note?: string): ProviderError;
}

const DEFAULT_TIMEOUT_MS = 4000;

const FAILURE_BY_STATUS: Record<number, ProviderFailure> = {
  401: 'key',
  403: 'key',
  429: 'quota',
  504: 'timeout',
};

export function createProviderClient(profile: ProviderProfile, context: ProviderContext): ProviderClient {
  const { name, source, limits = [], timeoutMs = DEFAULT_TIMEOUT_MS } = profile;
  const baseUrl = profile.baseUrl.replace(/\/+$/, '');
  const cacheKey = `${source.id}-${createHash('sha256').update(baseUrl).digest('hex').slice(0, 8)}`;
  const userAgent = `sweater-weather/${VERSION}${context.contact ? ` (${context.contact})` : ''}`;
  const waitForTurn = createRateLimiter(
    cacheKey,
    context.unmetered.includes(source.id) ? [] : limits,
    context.redis,
  );
  const breaker = createCircuitBreaker(context.clock);
  const failure: ProviderClient['failure'] = (kind, note) => new ProviderError(name, kind, note);

  return {
    name,
    cacheKey,
    breaker,
    failure,

    guard: (lookUp) =>
      breaker.run(() =>
        lookUp().catch((error: unknown) => {
          if (error === CANCELLED) throw error;
          if (!(error instanceof ProviderError))
            context.logger.error({ provider: source.id, err: error }, 'a reply broke its adapter');
          const failed = error instanceof ProviderError ? error : failure('invalid-reply');
          providerFailures.inc({ provider: source.id, failure: metricLabelOf(failed.failure) });
          throw failed;
        }),
      ),

    async get({ path, query = {}, headers, cost = 1, signal }) {
      const url = new URL(baseUrl + path);
      for (const [parameter, values] of Object.entries(query)) {
        for (const value of [values].flat()) url.searchParams.append(parameter, String(value));
      }
      if (!(await waitForTurn(cost, signal))) throw failure('busy');
      const stopTimer = providerCalls.startTimer({ provider: source.id });
      try {
        const answer = await httpRequest(url, {
          headers: { 'user-agent': userAgent, ...headers },
          timeoutMs,
          signal,
        });
        return {
          ...answer,
          source: answer.headers['x-data-source'] === SANDBOX_SOURCE.id ? SANDBOX_SOURCE : source,
        };
      } catch (error) {
        throw error instanceof NoResponseError ? failure(error.timedOut ? 'timeout' : 'unreachable') : error;
      } finally {
        stopTimer();
      }
    },

    read({ status, headers, json }, schema) {
      if (status !== 200) {
        const kind = FAILURE_BY_STATUS[status] ?? 'error';
        const error = failure(kind === 'key' && profile.isKeyless ? 'blocked' : kind, `HTTP ${status}`);
        error.retryAfterMs = Number(headers['retry-after']) * 1000 || 0;
        throw error;
      }
      const isValid = jsonValidator(schema);
      if (isValid(json)) return json;
      throw failure('invalid-reply');
    },
  };
}
