import { randomUUID } from 'node:crypto';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyServerOptions,
  LogController,
} from 'fastify';
import { apiError } from '../errors.ts';
import { acceptOnlyJsonBodies } from './bodies.ts';
import { MAX_HEAD_BYTES, replyToUnreadable, replyWithError } from './error-replies.ts';
import { offerStrictJsonApi } from './json-api.ts';
import { registerPasses } from './passes.ts';
import { pathOf, recordRequests } from './request-record.ts';

export const REQUEST_ID_HEADER = 'x-request-id';

export interface ServerBasics {
  logger: FastifyBaseLogger;
  appSecret: string;
}

const DRAIN_EVERY_MS = 50;

/** Node closes idle connections once, so one that was busy then would hold up the exit until it timed out. */
function closeConnectionsWhenDone(app: FastifyInstance): void {
  app.addHook('preClose', async () => {
    const timer = setInterval(() => app.server.closeIdleConnections(), DRAIN_EVERY_MS).unref();
    app.server.once('close', () => clearInterval(timer));
  });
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
    clientErrorHandler: replyToUnreadable,
    http: { maxHeaderSize: MAX_HEAD_BYTES },
    // A request that slips in while we close is served like those already under way.
    return503OnClosing: false,
    ...options,
  });

  recordRequests(app);
  closeConnectionsWhenDone(app);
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
