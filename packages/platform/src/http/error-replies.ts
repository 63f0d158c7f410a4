import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, apiError } from '../errors.ts';

function explain(error: FastifyError, request: FastifyRequest): ApiError | undefined {
  if (error instanceof ApiError) return error;
  switch (error.code) {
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
    case 'FST_ERR_BAD_URL':
      return apiError(400, 'malformed_url', 'The path is not correctly percent-encoded.');
  }
  const status = error.statusCode ?? 500;
  return status >= 400 && status < 500 ? apiError(status, 'bad_request', error.message) : undefined;
}

/** The one place where an error becomes a reply. What we did not foresee is logged, and never shown. */
export function replyWithError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const foreseen = explain(error, request);
  if (!foreseen) request.log.error({ err: error }, 'unexpected error');
  else if (foreseen.status >= 500) request.log.warn(foreseen.message);

  const { status, headers, problems } =
    foreseen ?? apiError(500, 'internal_error', `Something failed on our side. Quote request ${request.id}.`);
  reply
    .code(status)
    .headers({ ...headers, 'cache-control': 'no-store' })
    .send({ errors: problems });
}
