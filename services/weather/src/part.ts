import { openCache } from '@sweater-weather/platform/cache/open-cache';
import { httpTransport } from '@sweater-weather/platform/calls/http-transport';
import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { readSettings } from '@sweater-weather/platform/settings';
import { buildApp } from './app.ts';
import { createForecasts } from './forecast/forecasts.ts';
import { weatherApi } from './providers/weatherapi/weatherapi.ts';
import { Settings } from './settings.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const logger = createLogger('weather', settings.LOG_LEVEL);
  const cache = await openCache(settings.REDIS_URL, clock, logger);
  const provider = weatherApi(
    { baseUrl: settings.WEATHERAPI_BASE_URL, contact: settings.CONTACT },
    settings.WEATHER_API_KEY,
  );
  const app = buildApp({
    logger,
    appSecret: settings.APP_SECRET,
    transport: httpTransport({ location: settings.LOCATION_URL }),
    forecasts: createForecasts({ provider, cache, clock, freshForMs: settings.FORECAST_TTL_SECONDS * 1000 }),
    clock,
  });
  return app.addHook('onClose', async () => cache.close());
};
