import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { openCache } from '@sweater-weather/platform/cache/open-cache';
import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { readSettings } from '@sweater-weather/platform/settings';
import { buildApp } from './app.ts';
import { createDrives } from './drives/drives.ts';
import { createPlaces } from './places/places.ts';
import { mapQuestGeocoder } from './providers/mapquest/geocoder.ts';
import { mapQuestRouter } from './providers/mapquest/router.ts';
import { Settings } from './settings.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const logger = createLogger('location', settings.LOG_LEVEL);
  const cache = await openCache(settings.REDIS_URL, clock, logger);
  const access = { baseUrl: settings.MAPQUEST_BASE_URL, contact: settings.CONTACT };
  const lookups = { cache, clock, freshForMs: settings.GEOCODE_TTL_SECONDS * 1000 };
  const app = buildApp({
    logger,
    appSecret: settings.APP_SECRET,
    places: createPlaces({
      ...lookups,
      gazetteer: loadGazetteer(),
      geocoder: mapQuestGeocoder(access, settings.MAPQUEST_API_KEY),
    }),
    drives: createDrives({ ...lookups, router: mapQuestRouter(access, settings.MAPQUEST_API_KEY) }),
  });
  return app.addHook('onClose', async () => cache.close());
};
