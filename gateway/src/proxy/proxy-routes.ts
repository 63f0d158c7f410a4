import fastifyHttpProxy from '@fastify/http-proxy';
import { PUBLIC_ROUTES } from '@sweater-weather/contracts/public/routes';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { acceptXmlBodies } from '@sweater-weather/platform/http/bodies';
import type { FastifyInstance } from 'fastify';
import { Agent } from 'undici';
import { type Checkpoints, passOn } from './pass-on.ts';
import { sendServiceReply } from './service-reply.ts';

/** Opens each route of the contracts, and no other path, to the service that owns it. */
export function proxyRoutes(
  app: FastifyInstance,
  serviceUrls: Record<ServiceName, string>,
  checkpoints: Checkpoints,
): void {
  const agent = new Agent({ connectTimeout: 2000 });
  app.addHook('onClose', () => agent.destroy());

  for (const route of PUBLIC_ROUTES) {
    app.register(async (scope) => {
      if (route.takesXml) acceptXmlBodies(scope);
      await scope.register(fastifyHttpProxy, {
        upstream: serviceUrls[route.service],
        routes: [route.path],
        httpMethods: [route.method],
        undici: agent,
        proxyPayloads: false,
        disableCache: true,
        disableRequestLogging: true,
        handler: async (_request, reply, path) =>
          sendServiceReply(reply, await passOn(reply, route, path, checkpoints)),
      });
    });
  }
}
