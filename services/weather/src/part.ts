import { httpTransport } from '@sweater-weather/platform/calls/http-transport';
import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { openProviderContext } from '@sweater-weather/platform/providers/provider-context';
import { readSettings } from '@sweater-weather/platform/settings';
import { createAlerts } from './alerts/alerts.ts';
import { buildApp } from './app.ts';
import { createPhotos } from './backgrounds/photos.ts';
import { createForecasts } from './forecast/forecasts.ts';
import { photoChain, weatherChain } from './providers/chains.ts';
import { nationalWeatherService } from './providers/nws/nws.ts';
import { createRoadside } from './roadside/roadside.ts';
import { Settings } from './settings.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const logger = createLogger('weather', settings.LOG_LEVEL);
  const context = await openProviderContext(settings, clock, logger);
  const { cache } = context;
  const freshForMs = settings.FORECAST_TTL_SECONDS * 1000;
  const weather = { providers: weatherChain(settings, context), cache, clock, freshForMs };
  const app = buildApp({
    logger,
    appSecret: settings.APP_SECRET,
    transport: httpTransport({ location: settings.LOCATION_URL }),
    forecasts: createForecasts(weather),
    roadside: createRoadside(weather),
    alerts: createAlerts(nationalWeatherService(context, settings.NWS_BASE_URL), cache, freshForMs),
    photos: createPhotos(photoChain(settings, context), cache),
    clock,
  });
  return app.addHook('onClose', async () => context.redis?.disconnect());
};
