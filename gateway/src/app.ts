import { openApiDocument } from '@sweater-weather/contracts/openapi/document';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { httpTransport } from '@sweater-weather/platform/calls/http-transport';
import { createServer, type ServerBasics } from '@sweater-weather/platform/http/server';
import { VERSION } from '@sweater-weather/platform/version';
import type { FastifyInstance } from 'fastify';
import { allowOrigins } from './cors.ts';
import { createCredentials } from './credentials/credentials.ts';
import { createIdentities } from './credentials/identities.ts';
import { openExpressLane } from './express-lane.ts';
import { serveFiles } from './files.ts';
import { guardFrontDoor } from './front-door.ts';
import type { Limits } from './limits/limits.ts';
import { createBulkheads } from './proxy/bulkheads.ts';
import { proxyRoutes } from './proxy/proxy-routes.ts';
import { createReplyCache } from './proxy/reply-cache.ts';
import { publicUrlOf } from './public-url.ts';
import { readyRoute } from './ready.ts';
import { serveWebApp, type WebAppSettings } from './web-app.ts';

interface Dependencies extends ServerBasics {
  serviceUrls: Record<ServiceName, string>;
  publicUrl: string | undefined;
  corsOrigins: string[];
  limits: Limits;
  maxUnderWay: number;
  webApp: WebAppSettings;
  clock: () => number;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { serviceUrls, corsOrigins, limits, clock } = dependencies;
  const app = createServer(dependencies, { bodyLimit: 128 * 1024 });
  const publicUrl = publicUrlOf(app, dependencies.publicUrl);
  const replies = createReplyCache(clock);

  // With a list of origins, a reply's headers depend on who asks.
  if (corsOrigins.length === 0) openExpressLane(app, replies, limits);
  guardFrontDoor(app);
  allowOrigins(app, corsOrigins);
  proxyRoutes(app, serviceUrls, {
    publicUrl,
    limits,
    credentials: createCredentials(createIdentities(httpTransport(serviceUrls), clock), publicUrl),
    bulkheads: createBulkheads(dependencies.maxUnderWay),
    replies,
  });
  serveFiles(app);
  serveWebApp(app, dependencies.webApp, publicUrl);
  readyRoute(app, serviceUrls);
  app.get('/openapi.json', async () => openApiDocument(VERSION));
  return app;
}
