import type { Socket } from 'node:net';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, apiError } from '../runtime/errors.ts';
import { requestProblems } from './input-problems.ts';

export const MAX_HEAD_BYTES = 32 * 1024;

function explain(error: FastifyError, request: FastifyRequest): ApiError | undefined {
  if (error instanceof ApiError) return error;
  switch (error.code) {
    case 'FST_ERR_VALIDATION':
      return new ApiError(requestProblems(request));
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return apiError(
        415,
        'unsupported_media_type',
        'Send a JSON body, with Content-Type: application/json.',
      );
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return apiError(
        413,
        'body_too_large',
        `The body must be at most ${request.routeOptions.bodyLimit} bytes.`,
      );
    case 'FST_ERR_MAX_PARAM_LENGTH':
      return apiError(414, 'url_too_long', 'A segment of the path is too long to be an id.');
    case 'FST_ERR_BAD_URL':
      return apiError(400, 'malformed_url', 'The path is not correctly percent-encoded.');
  }
  const status = error.statusCode ?? 500;
  return status >= 400 && status < 500 ? apiError(status, 'bad_request', error.message) : undefined;
}

const UNREADABLE_REQUESTS: Record<string, ApiError> = {
  HPE_HEADER_OVERFLOW: apiError(
    431,
    'headers_too_large',
    `The URL and the headers must be at most ${MAX_HEAD_BYTES} bytes together.`,
  ),
  ERR_HTTP_REQUEST_TIMEOUT: apiError(408, 'request_timeout', 'The request did not arrive in time.'),
};
const NOT_HTTP = apiError(
  400,
  'malformed_request',
  'The request is not valid HTTP. Percent-encode any space or accent in its URL.',
);

/** For a request that Node could not read, and so never reached a route. */
export function replyToUnreadable({ code = '' }: { code?: string }, socket: Socket): void {
  if (!socket.writable) return void socket.destroy();
  const { status, problems } = UNREADABLE_REQUESTS[code] ?? NOT_HTTP;
  const body = JSON.stringify({ errors: problems });
  const head = [
    `HTTP/1.1 ${status} ${problems[0]?.title}`,
    'content-type: application/json',
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

/** The one place where an error becomes a reply. An unexpected error is logged, and never shown. */
export function replyWithError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const expected = explain(error, request);
  if (!expected) request.log.error({ err: error }, 'unexpected error');
  else if (expected.status >= 500) request.log.warn(expected.message);

  const { status, headers, problems } =
    expected ?? apiError(500, 'internal_error', `Something failed on our side. Quote request ${request.id}.`);
  reply
    .code(status)
    .headers({ ...headers, 'cache-control': 'no-store' })
    .send({ errors: problems });
}
