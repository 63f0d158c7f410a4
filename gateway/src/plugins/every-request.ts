import { apiError } from '@sweater-weather/platform/runtime/errors';
import { REQUEST_ID_HEADER } from '@sweater-weather/platform/server/base-app';
import fp from 'fastify-plugin';

const MAX_URL_LENGTH = 16 * 1024;

/** Sets the headers that every reply has, and limits the URL's length. */
export const everyRequest = fp(async (app) => {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header(REQUEST_ID_HEADER, request.id).header('x-content-type-options', 'nosniff');
    if (request.url.length <= MAX_URL_LENGTH) return done();
    done(apiError(414, 'url_too_long', `The URL must be at most ${MAX_URL_LENGTH} characters long.`));
  });
});
