import type { ErrorDocument } from '@sweater-weather/contracts/public/document';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { ApiError, apiError } from '../errors.ts';
import type { Transport } from './call-service.ts';
import { exchange, NoAnswerError } from './exchange.ts';

export function serviceFailure(service: ServiceName, timedOut: boolean): ApiError {
  return timedOut
    ? apiError(504, 'service_timeout', `The ${service} service did not answer in time. Try again shortly.`)
    : apiError(503, 'service_unavailable', `The ${service} service cannot be reached. Try again shortly.`);
}

export function httpTransport(baseUrls: Partial<Record<ServiceName, string>>): Transport {
  return async ({ service, path }, request, options) => {
    const baseUrl = baseUrls[service];
    if (!baseUrl) throw new Error(`This part has no address for the ${service} service`);

    const { status, json } = await exchange(new URL(path, baseUrl), {
      method: 'POST',
      json: request,
      ...options,
    }).catch((error: unknown) => {
      throw error instanceof NoAnswerError ? serviceFailure(service, error.timedOut) : error;
    });

    if (status === 200 && json !== undefined) return json;
    const problems = (json as Partial<ErrorDocument> | undefined)?.errors;
    if (status >= 500 && problems) throw new ApiError(problems);
    // A refusal between our own parts is no fault of the caller's.
    throw apiError(502, 'service_failed', `The ${service} service answered with status ${status}.`);
  };
}
