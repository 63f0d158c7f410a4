import { pathOf, REQUEST_ID_HEADER } from '@sweater-weather/platform/http/server';
import type { FastifyInstance } from 'fastify';

/** One line a request, with no query, header or body: any of those may hold a secret. */
export function logRequests(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header(REQUEST_ID_HEADER, request.id).header('x-content-type-options', 'nosniff');
    done();
  });
  app.addHook('onResponse', ({ log, method, url }, { statusCode, elapsedTime }, done) => {
    log.info({ method, path: pathOf(url), status: statusCode, ms: Math.round(elapsedTime) }, 'answered');
    done();
  });
}
