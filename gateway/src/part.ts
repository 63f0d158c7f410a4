import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { commaList, readSettings } from '@sweater-weather/platform/settings';
import { buildApp } from './app.ts';
import { Settings } from './settings.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  return buildApp({
    logger: createLogger('gateway', settings.LOG_LEVEL),
    appSecret: settings.APP_SECRET,
    publicUrl: settings.PUBLIC_URL,
    corsOrigins: commaList(settings.CORS_ORIGINS),
    serviceUrls: {
      location: settings.LOCATION_URL,
      weather: settings.WEATHER_URL,
      trips: settings.TRIPS_URL,
      users: settings.USERS_URL,
    },
    clock,
  });
};
