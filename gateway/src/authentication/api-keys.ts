import { ApiError, problem } from '@sweater-weather/platform/runtime/errors';
import type { FastifyRequest } from 'fastify';

export function unauthorised(code: string, detail: string): ApiError {
  return new ApiError([problem(401, code, detail)], { 'www-authenticate': 'Bearer' });
}

/** Takes `api_key` out of a body, so that no service sees it. */
function takeKeyFrom(body: unknown): unknown {
  if (typeof body !== 'object' || body === null || !('api_key' in body)) return undefined;
  const key = body.api_key;
  body.api_key = undefined;
  return key ?? undefined;
}

/** The distinct API keys in a request's body and header. */
export function offeredKeys({ body, headers }: FastifyRequest): string[] {
  const inHeader = /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1];
  const inBody = takeKeyFrom(body);
  if (inBody !== undefined && typeof inBody !== 'string')
    throw unauthorised('wrong_api_key', 'api_key must be text.');
  return [...new Set([inBody, inHeader])].filter((key) => key !== undefined);
}
