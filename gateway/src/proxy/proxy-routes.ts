import fastifyHttpProxy, { type FastifyHttpProxyOptions } from '@fastify/http-proxy';
import { PUBLIC_ROUTES } from '@sweater-weather/contracts/public/routes';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { acceptXmlBodies } from '@sweater-weather/platform/http/bodies';
import type { FastifyInstance } from 'fastify';
import { Agent } from 'undici';
import type { Credentials } from '../credentials/credentials.ts';
import { refuseFieldsInQuery } from './fields-in-query.ts';
import { forward } from './forward.ts';
import type { ReplyCache } from './reply-cache.ts';
import { sendServiceReply } from './service-reply.ts';

interface Dependencies {
  serviceUrls: Record<ServiceName, string>;
  publicUrl: () => string;
  credentials: Credentials;
  replies: ReplyCache;
}

/** Opens each route of the contracts, and no other path, to the service that owns it. */
export function proxyRoutes(
  app: FastifyInstance,
  { serviceUrls, publicUrl, credentials, replies }: Dependencies,
): void {
  const agent = new Agent({ connectTimeout: 2000 });
  app.addHook('onClose', () => agent.destroy());

  for (const route of PUBLIC_ROUTES) {
    const isShared = route.method === 'GET' && route.access === 'anyone';
    const options: FastifyHttpProxyOptions = {
      upstream: serviceUrls[route.service],
      routes: [route.path],
      httpMethods: [route.method],
      undici: agent,
      proxyPayloads: false,
      disableCache: true,
      disableRequestLogging: true,
      async handler(request, reply, path) {
        const remembered = isShared && replies.find(request);
        if (remembered) return sendServiceReply(reply, remembered);

        refuseFieldsInQuery(request, route);
        const user = await credentials.identify(request, route);
        const pass = app.signPass({ scope: 'public', publicUrl: publicUrl(), user });
        const answer = await forward(reply, { route, path, pass });
        if (isShared) replies.keep(request, answer);
        return sendServiceReply(reply, answer);
      },
    };
    app.register(async (scope) => {
      if (route.takesXml) acceptXmlBodies(scope);
      await scope.register(fastifyHttpProxy, options);
    });
  }
}
