import { httpTransport } from '@sweater-weather/platform/calls/http-transport';
import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { readSettings } from '@sweater-weather/platform/settings';
import { buildApp } from './app.ts';
import { openTripStore } from './saved-trips/open-trip-store.ts';
import { Settings } from './settings.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const store = await openTripStore(settings);
  const app = buildApp({
    logger: createLogger('trips', settings.LOG_LEVEL),
    appSecret: settings.APP_SECRET,
    transport: httpTransport({ location: settings.LOCATION_URL, weather: settings.WEATHER_URL }),
    maxPoints: settings.PLAN_MAX_POINTS,
    store,
    clock,
  });
  return app.addHook('onClose', () => store.close());
};
