import { connectRedis } from '@sweater-weather/platform/cache/redis';
import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { commaList, readSettings } from '@sweater-weather/platform/settings';
import { buildApp } from './app.ts';
import { parseTrustProxy } from './limits/client-address.ts';
import { createLimits } from './limits/limits.ts';
import { Settings } from './settings.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const logger = createLogger('gateway', settings.LOG_LEVEL);
  const trustProxy = parseTrustProxy(settings.TRUST_PROXY);
  const redis = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL, logger) : undefined;
  const app = buildApp({
    logger,
    maxUnderWay: settings.MAX_REQUESTS_UNDER_WAY,
    limits: createLimits(settings.RATE_LIMIT_PER_MINUTE, trustProxy, redis),
    appSecret: settings.APP_SECRET,
    publicUrl: settings.PUBLIC_URL,
    corsOrigins: commaList(settings.CORS_ORIGINS),
    webApp: {
      mapStyleUrl: settings.MAP_STYLE_URL === 'bundled' ? undefined : settings.MAP_STYLE_URL,
      mapOrigins: commaList(settings.MAP_ORIGINS),
      sandboxUrl: settings.SANDBOX_URL,
    },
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
