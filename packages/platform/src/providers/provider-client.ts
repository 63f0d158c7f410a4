import { createHash } from 'node:crypto';
import type { Source } from '@sweater-weather/contracts/provenance';
import type { Static, TSchema } from 'typebox';
import { type Answer, exchange, NoAnswerError } from '../calls/exchange.ts';
import { SANDBOX_SOURCE } from '../provenance.ts';
import { jsonValidator } from '../validation.ts';
import { VERSION } from '../version.ts';
import { ProviderError, type ProviderFailure } from './provider-error.ts';

/** What an operator, or a test, can set about any provider. */
export interface ProviderAccess {
  baseUrl: string;
  contact?: string | undefined;
  timeoutMs?: number;
}

export interface ProviderRequest {
  path: string;
  query?: Record<string, string | number | boolean | string[]>;
  headers?: Record<string, string>;
}

export interface ProviderReply extends Answer {
  /** The provider, or the sandbox where that is what answered. */
  source: Source;
}

export interface Sourced<Value> {
  value: Value;
  source: Source;
}

export interface ProviderClient {
  /** Differs by address too, so that a cache shared with a demo never serves simulated data as live. */
  cacheKey: string;
  /** Any reply, whatever its status. It throws only where none came. */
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

export function createProviderClient(name: string, source: Source, access: ProviderAccess): ProviderClient {
  const { contact, timeoutMs = DEFAULT_TIMEOUT_MS } = access;
  const baseUrl = access.baseUrl.replace(/\/+$/, '');
  const userAgent = `sweater-weather/${VERSION}${contact ? ` (${contact})` : ''}`;
  const failure: ProviderClient['failure'] = (kind, note) => new ProviderError(name, kind, note);

  return {
    cacheKey: `${source.id}-${createHash('sha256').update(baseUrl).digest('hex').slice(0, 8)}`,
    failure,

    async get({ path, query = {}, headers }) {
      const url = new URL(baseUrl + path);
      for (const [parameter, values] of Object.entries(query)) {
        for (const value of [values].flat()) url.searchParams.append(parameter, String(value));
      }
      try {
        const answer = await exchange(url, { headers: { 'user-agent': userAgent, ...headers }, timeoutMs });
        return {
          ...answer,
          source: answer.headers['x-data-source'] === SANDBOX_SOURCE.id ? SANDBOX_SOURCE : source,
        };
      } catch (error) {
        throw error instanceof NoAnswerError ? failure(error.timedOut ? 'timeout' : 'unreachable') : error;
      }
    },

    read({ status, json }, schema) {
      if (status !== 200) throw failure(FAILURE_BY_STATUS[status] ?? 'error', `HTTP ${status}`);
      const isValid = jsonValidator(schema);
      if (isValid(json)) return json;
      throw failure('rubbish');
    },
  };
}
