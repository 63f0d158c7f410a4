import { createLogger } from '@sweater-weather/platform/runtime/logger';
import { commaList, readSettings } from '@sweater-weather/platform/runtime/settings';
import type { CreateServer } from '@sweater-weather/platform/server/create-server';
import { connectRedis } from '@sweater-weather/platform/stores/redis';
import { buildApp } from './app.ts';
import { parseTrustProxy } from './rate-limits/client-address.ts';
import { Settings } from './settings.ts';
import { webAppSettings } from './web-app/web-app-settings.ts';

export const createServer: CreateServer = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const logger = createLogger('gateway', settings.LOG_LEVEL);
  const trustProxy = parseTrustProxy(settings.TRUST_PROXY);
  const redis = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL, logger) : undefined;
  const perMinute = settings.RATE_LIMIT_PER_MINUTE;
  const app = buildApp({
    logger,
    maxInFlight: settings.MAX_REQUESTS_UNDER_WAY,
    limits: perMinute > 0 ? { perMinute, trustProxy, redis } : undefined,
    guests: { perHour: settings.GUEST_PLANS_PER_HOUR, trustProxy, redis },
    appSecret: settings.APP_SECRET,
    publicUrl: settings.PUBLIC_URL,
    corsOrigins: commaList(settings.CORS_ORIGINS),
    webApp: webAppSettings(settings),
    serviceUrls: {
      location: settings.LOCATION_URL,
      weather: settings.WEATHER_URL,
      trips: settings.TRIPS_URL,
      users: settings.USERS_URL,
    },
    clock,
  });
  return app.addHook('onClose', async () => redis?.disconnect());
};
