import { openApiDocument } from '@sweater-weather/contracts/openapi/document';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { VERSION } from '@sweater-weather/platform/runtime/version';
import { type BaseAppOptions, createBaseApp } from '@sweater-weather/platform/server/base-app';
import { httpTransport } from '@sweater-weather/platform/server/http-transport';
import type { FastifyInstance } from 'fastify';
import { authentication, requireAuthentication } from './authentication/authentication.ts';
import { cors } from './plugins/cors.ts';
import { everyRequest } from './plugins/every-request.ts';
import { publicUrl } from './plugins/public-url.ts';
import { noFieldsInQuery } from './proxy/fields-in-query.ts';
import { proxyRoutes } from './proxy/proxy-routes.ts';
import { replyCache } from './proxy/reply-cache.ts';
import { type GuestOptions, guestPlanLimit } from './rate-limits/guest-plans.ts';
import { passwordGuessLimits } from './rate-limits/password-guesses.ts';
import { type RateLimitOptions, rateLimits } from './rate-limits/rate-limits.ts';
import { fileRoutes } from './routes/files.ts';
import { readyRoute } from './routes/ready.ts';
import { webApp } from './web-app/web-app.ts';
import type { WebAppSettings } from './web-app/web-app-settings.ts';

interface Dependencies extends BaseAppOptions {
  serviceUrls: Record<ServiceName, string>;
  publicUrl: string | undefined;
  corsOrigins: string[];
  /** Undefined turns them off. */
  limits: RateLimitOptions | undefined;
  guests: GuestOptions;
  maxInFlight: number;
  webApp: WebAppSettings;
  clock: () => number;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { serviceUrls, limits, maxInFlight, clock } = dependencies;
  const app = createBaseApp(dependencies, { bodyLimit: 128 * 1024 });
  app.register(publicUrl, { setting: dependencies.publicUrl });

  // A request meets these hooks in this order.
  app.register(everyRequest);
  app.register(cors, { origins: dependencies.corsOrigins });
  app.register(noFieldsInQuery);
  app.register(authentication, { transport: httpTransport(serviceUrls), clock });
  if (limits) app.register(rateLimits, limits);
  app.register(guestPlanLimit, dependencies.guests);
  app.register(requireAuthentication);
  if (limits) app.register(passwordGuessLimits, limits);
  app.register(replyCache, { clock });

  app.register(proxyRoutes, { serviceUrls, maxInFlight });
  app.register(fileRoutes);
  app.register(webApp, dependencies.webApp);
  app.register(readyRoute, { serviceUrls });
  app.get('/openapi.json', async () => openApiDocument(VERSION));
  return app;
}
