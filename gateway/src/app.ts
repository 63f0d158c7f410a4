import type { ServiceName } from '@sweater-weather/contracts/route';
import { httpTransport } from '@sweater-weather/platform/calls/http-transport';
import { createServer, type ServerBasics } from '@sweater-weather/platform/http/server';
import type { FastifyInstance } from 'fastify';
import { allowOrigins } from './cors.ts';
import { createCredentials } from './credentials/credentials.ts';
import { serveFiles } from './files.ts';
import { openApiDocument } from './openapi/document.ts';
import { proxyRoutes } from './proxy/proxy-routes.ts';
import { createReplyCache } from './proxy/reply-cache.ts';
import { publicUrlOf } from './public-url.ts';
import { readyRoute } from './ready.ts';
import { logRequests } from './request-log.ts';

interface Dependencies extends ServerBasics {
  serviceUrls: Record<ServiceName, string>;
  publicUrl: string | undefined;
  corsOrigins: string[];
  clock: () => number;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { serviceUrls, corsOrigins, clock } = dependencies;
  const app = createServer(dependencies, { bodyLimit: 128 * 1024 });

  logRequests(app);
  allowOrigins(app, corsOrigins);
  proxyRoutes(app, {
    serviceUrls,
    publicUrl: publicUrlOf(app, dependencies.publicUrl),
    credentials: createCredentials(httpTransport(serviceUrls)),
    replies: createReplyCache(clock),
  });
  serveFiles(app);
  readyRoute(app, serviceUrls);
  app.get('/openapi.json', async () => openApiDocument());
  return app;
}
