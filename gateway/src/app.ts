import { openApiDocument } from '@sweater-weather/contracts/openapi/document';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { httpTransport } from '@sweater-weather/platform/calls/http-transport';
import { createServer, type ServerBasics } from '@sweater-weather/platform/http/server';
import { VERSION } from '@sweater-weather/platform/version';
import type { FastifyInstance } from 'fastify';
import { allowOrigins } from './cors.ts';
import { createCredentials } from './credentials/credentials.ts';
import { createIdentities } from './credentials/identities.ts';
import { serveFiles } from './files.ts';
import type { TrustProxy } from './limits/client-address.ts';
import type { Limits } from './limits/limits.ts';
import { proxyRoutes } from './proxy/proxy-routes.ts';
import { createReplyCache } from './proxy/reply-cache.ts';
import { publicUrlOf } from './public-url.ts';
import { readyRoute } from './ready.ts';
import { logRequests } from './request-log.ts';
import { serveWebApp, type WebAppSettings } from './web-app.ts';

interface Dependencies extends ServerBasics {
  serviceUrls: Record<ServiceName, string>;
  publicUrl: string | undefined;
  corsOrigins: string[];
  trustProxy: TrustProxy;
  limits: Limits;
  webApp: WebAppSettings;
  clock: () => number;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { serviceUrls, corsOrigins, trustProxy, limits, clock } = dependencies;
  const app = createServer(dependencies, { bodyLimit: 128 * 1024, trustProxy });
  const publicUrl = publicUrlOf(app, dependencies.publicUrl);

  logRequests(app);
  allowOrigins(app, corsOrigins);
  proxyRoutes(app, serviceUrls, {
    publicUrl,
    limits,
    credentials: createCredentials(createIdentities(httpTransport(serviceUrls), clock), publicUrl),
    replies: createReplyCache(clock),
  });
  serveFiles(app);
  serveWebApp(app, dependencies.webApp, publicUrl);
  readyRoute(app, serviceUrls);
  app.get('/openapi.json', async () => openApiDocument(VERSION));
  return app;
}
