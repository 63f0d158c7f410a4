import { randomUUID } from 'node:crypto';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyServerOptions,
  LogController,
} from 'fastify';
import { apiError } from '../runtime/errors.ts';
import { MAX_HEAD_BYTES, replyToUnreadable, replyWithError } from './error-replies.ts';
import { jsonBodies } from './plugins/bodies.ts';
import { gracefulClose } from './plugins/graceful-close.ts';
import { strictJsonApi } from './plugins/json-api.ts';
import { pathOf, requestLog } from './plugins/request-log.ts';
import { serviceTokens } from './plugins/service-tokens.ts';

export const REQUEST_ID_HEADER = 'x-request-id';

export interface BaseAppOptions {
  logger: FastifyBaseLogger;
  appSecret: string;
}

/** A Fastify app with the plugins that the gateway and every service have. */
export function createBaseApp(
  { logger, appSecret }: BaseAppOptions,
  options: FastifyServerOptions,
): FastifyInstance {
  const app = Fastify({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    requestTimeout: 30_000,
    frameworkErrors: replyWithError,
    clientErrorHandler: replyToUnreadable,
    http: { maxHeaderSize: MAX_HEAD_BYTES },
    // A request that arrives during shutdown is served like those already under way.
    return503OnClosing: false,
    ...options,
  });

  app.register(requestLog);
  app.register(gracefulClose);
  app.register(jsonBodies);
  app.register(strictJsonApi);
  app.register(serviceTokens, { appSecret });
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
