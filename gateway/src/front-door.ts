import { apiError } from '@sweater-weather/platform/errors';
import { REQUEST_ID_HEADER } from '@sweater-weather/platform/http/server';
import type { FastifyInstance } from 'fastify';

export const STANDING_HEADERS = { 'x-content-type-options': 'nosniff' };

const MAX_URL_LENGTH = 16 * 1024;

/** What every request meets first. */
export function guardFrontDoor(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header(REQUEST_ID_HEADER, request.id).headers(STANDING_HEADERS);
    if (request.url.length <= MAX_URL_LENGTH) return done();
    done(apiError(414, 'url_too_long', `The URL must be at most ${MAX_URL_LENGTH} characters long.`));
  });
}
