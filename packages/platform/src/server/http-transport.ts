import type { ErrorDocument } from '@sweater-weather/contracts/public/document';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { ApiError, apiError } from '../runtime/errors.ts';
import { httpRequest, NoResponseError } from '../runtime/http-request.ts';
import type { Transport } from './call-service.ts';

export function serviceFailure(service: ServiceName, timedOut: boolean): ApiError {
  return timedOut
    ? apiError(504, 'service_timeout', `The ${service} service did not answer in time. Try again shortly.`)
    : apiError(503, 'service_unavailable', `The ${service} service cannot be reached. Try again shortly.`);
}

export function httpTransport(baseUrls: Partial<Record<ServiceName, string>>): Transport {
  return async ({ service, path }, request, options) => {
    const baseUrl = baseUrls[service];
    if (!baseUrl) throw new Error(`This server has no address for the ${service} service`);

    const { status, headers, json } = await httpRequest(new URL(path, baseUrl), {
      method: 'POST',
      json: request,
      ...options,
    }).catch((error: unknown) => {
      throw error instanceof NoResponseError ? serviceFailure(service, error.timedOut) : error;
    });

    if (status === 200 && json !== undefined) return json;
    const problems = (json as Partial<ErrorDocument> | undefined)?.errors;
    const retryAfter = headers['retry-after'];
    if (status >= 500 && problems)
      throw new ApiError(problems, retryAfter ? { 'retry-after': retryAfter } : {});
    // A 4xx between our own servers is not the caller's fault.
    throw apiError(502, 'service_failed', `The ${service} service answered with status ${status}.`);
  };
}
