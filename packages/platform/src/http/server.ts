import { randomUUID } from 'node:crypto';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyServerOptions,
  LogController,
} from 'fastify';
import { apiError } from '../errors.ts';
import { acceptOnlyJsonBodies } from './bodies.ts';
import { replyWithError } from './error-replies.ts';
import { offerStrictJsonApi } from './json-api.ts';
import { registerPasses } from './passes.ts';

export const REQUEST_ID_HEADER = 'x-request-id';

export interface ServerBasics {
  logger: FastifyBaseLogger;
  appSecret: string;
}

/** The path alone: a query string may hold something that a caller should not have put there. */
export function pathOf(url: string): string {
  const queryStart = url.indexOf('?');
  return queryStart === -1 ? url : url.slice(0, queryStart);
}

/** What the gateway and every service have in common. */
export function createServer(
  { logger, appSecret }: ServerBasics,
  options: FastifyServerOptions,
): FastifyInstance {
  const app = Fastify({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    requestTimeout: 30_000,
    frameworkErrors: replyWithError,
    ...options,
  });

  acceptOnlyJsonBodies(app);
  offerStrictJsonApi(app);
  registerPasses(app, appSecret);
  app.setErrorHandler(replyWithError);
  app.setNotFoundHandler(({ method, url }) => {
    throw apiError(
      404,
      'no_such_route',
      `There is no ${method} ${pathOf(url)}. The routes are listed at /docs.`,
    );
  });
  app.get('/health', async () => ({ status: 'ok' }));
  return app;
}
