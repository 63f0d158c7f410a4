import type { FastifyInstance } from 'fastify';
import { apiError } from '../runtime/errors.ts';
import { type BaseAppOptions, createBaseApp, REQUEST_ID_HEADER } from './base-app.ts';
import type { Transport } from './call-service.ts';
import { inputValidation } from './plugins/input-validation.ts';
import { requestContext } from './plugins/request-context.ts';
import { serviceAuthentication } from './plugins/service-authentication.ts';

export interface ServiceOptions extends BaseAppOptions {
  /** How to reach other services, for one that calls any. */
  transport?: Transport;
  /** Rejects while the service's database cannot be reached. */
  checkReady?: () => Promise<unknown>;
}

/** A Fastify app with the plugins that every service behind the gateway has. */
export function createService(options: ServiceOptions): FastifyInstance {
  const app = createBaseApp(options, { requestIdHeader: REQUEST_ID_HEADER });
  app.register(serviceAuthentication);
  app.register(inputValidation);
  app.register(requestContext, { transport: options.transport });

  app.get('/ready', async () => {
    await options.checkReady?.().catch(() => {
      throw apiError(503, 'not_ready', 'The database cannot be reached.');
    });
    return { status: 'ready' };
  });
  return app;
}
