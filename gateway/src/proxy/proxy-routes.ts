import fastifyHttpProxy from '@fastify/http-proxy';
import { PUBLIC_ROUTES } from '@sweater-weather/contracts/public/routes';
import type { PublicRoute, ServiceName } from '@sweater-weather/contracts/route';
import { untilAborted } from '@sweater-weather/platform/runtime/cancellation';
import { hangUpSignal } from '@sweater-weather/platform/server/hang-up';
import { ignoredBodies, xmlBodies } from '@sweater-weather/platform/server/plugins/bodies';
import type { FastifyPluginAsync, FastifyReply } from 'fastify';
import type { Agent } from 'undici';
import { createBulkheads } from './bulkheads.ts';
import { forward } from './forward.ts';
import { ServiceAgent } from './service-agent.ts';
import { type ServiceReply, sendServiceReply } from './service-reply.ts';
import { createSingleFlight } from './single-flight.ts';

interface Options {
  serviceUrls: Record<ServiceName, string>;
  maxInFlight: number;
}

/** Proxies each route of the contracts, and no other path, to the service that owns it. */
export const proxyRoutes: FastifyPluginAsync<Options> = async (app, { serviceUrls, maxInFlight }) => {
  const agent = new ServiceAgent({ connectTimeout: 2000 });
  app.addHook('onClose', () => agent.destroy());
  const bulkheads = createBulkheads(maxInFlight);
  const singleFlight = createSingleFlight<ServiceReply>();

  function askService(reply: FastifyReply, contract: PublicRoute, path: string): Promise<ServiceReply> {
    const { cacheKey } = reply.request;
    const hangUp = hangUpSignal(reply);
    const send = (signal: AbortSignal): Promise<ServiceReply> =>
      bulkheads(contract.service, () =>
        untilAborted(hangUp, forward(reply, { contract, path, agent, signal })),
      );
    if (!cacheKey) return send(hangUp);

    return singleFlight(cacheKey, hangUp, async (signal) => {
      const serviceReply = await send(signal);
      app.cacheReply(cacheKey, serviceReply);
      return serviceReply;
    });
  }

  for (const contract of PUBLIC_ROUTES) {
    app.register(async (scope) => {
      if (contract.xmlBody) scope.register(xmlBodies, { parse: (text) => text });
      if (contract.ignoresBody) scope.register(ignoredBodies);
      scope.register(fastifyHttpProxy, {
        upstream: serviceUrls[contract.service],
        routes: [contract.path],
        httpMethods: [contract.method],
        config: { contract },
        undici: agent as unknown as Agent,
        proxyPayloads: false,
        disableCache: true,
        disableRequestLogging: true,
        handler: async (_request, reply, path) =>
          sendServiceReply(reply, await askService(reply, contract, path)),
      });
    });
  }
};
