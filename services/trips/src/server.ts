import { createLogger } from '@sweater-weather/platform/runtime/logger';
import { readSettings } from '@sweater-weather/platform/runtime/settings';
import type { CreateServer } from '@sweater-weather/platform/server/create-server';
import { httpTransport } from '@sweater-weather/platform/server/http-transport';
import { warnOfIgnoredData } from '@sweater-weather/platform/stores/record-set';
import { buildApp } from './app.ts';
import type { Dependencies } from './planning.ts';
import { Settings } from './settings.ts';
import { openTripStore, SQLITE_FILE } from './store/open-trip-store.ts';

export async function openDependencies({
  environment,
  clock,
}: Parameters<CreateServer>[0]): Promise<Dependencies> {
  const settings = readSettings(Settings, environment);
  const store = await openTripStore(settings);
  const logger = createLogger('trips', settings.LOG_LEVEL);
  warnOfIgnoredData(settings, SQLITE_FILE, logger);
  return {
    logger,
    appSecret: settings.APP_SECRET,
    transport: httpTransport({ location: settings.LOCATION_URL, weather: settings.WEATHER_URL }),
    detail: { maxPoints: settings.PLAN_MAX_POINTS, passesWaitMs: settings.PASSES_WAIT_SECONDS * 1000 },
    searchThreads: settings.PLAN_THREADS,
    watchEverySeconds: settings.WATCH_EVERY_SECONDS,
    maxWatchedTrips: settings.WATCH_MAX_TRIPS,
    store,
    clock,
  };
}

export const createServer: CreateServer = async (options) => {
  const dependencies = await openDependencies(options);
  return buildApp(dependencies).addHook('onClose', () => dependencies.store.close());
};
