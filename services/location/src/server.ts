import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { openProviderContext } from '@sweater-weather/platform/providers/provider-context';
import { createLogger } from '@sweater-weather/platform/runtime/logger';
import { readSettings } from '@sweater-weather/platform/runtime/settings';
import type { CreateServer } from '@sweater-weather/platform/server/create-server';
import { buildApp } from './app.ts';
import { createDrives } from './drives/drives.ts';
import { createPlaces } from './places/places.ts';
import { geocoderChain, routerChain, tileSources } from './providers/chains.ts';
import { terrarium } from './providers/terrarium/terrarium.ts';
import { Settings } from './settings.ts';
import { readMarkerIcons } from './static-map/marker-icons.ts';

const OPENFREEMAP_NOTICE =
  'Map images are drawn from tiles that this server fetches from OpenFreeMap, whose terms require permission for ' +
  'automated collection. Ask info@openfreemap.org, then set OPENFREEMAP_BASE_URL to https://tiles.openfreemap.org. ' +
  'Or set it to your own tile server, or to `bundled`. See docs/maps.md.';

export const createServer: CreateServer = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const logger = createLogger('location', settings.LOG_LEVEL);
  // An operator who names the public server has made the choice, and needs no reminder.
  if (!environment.OPENFREEMAP_BASE_URL && !settings.MAP_TILE_URL) logger.warn(OPENFREEMAP_NOTICE);
  const icons = readMarkerIcons(settings.MARKER_ICON_DIR);
  const context = await openProviderContext(settings, clock, logger);
  const gazetteer = loadGazetteer();
  const lookups = { cache: context.cache, clock, ttlMs: settings.GEOCODE_TTL_SECONDS * 1000 };
  const app = buildApp({
    logger,
    appSecret: settings.APP_SECRET,
    places: createPlaces({ ...lookups, gazetteer, geocoders: geocoderChain(settings, context) }),
    drives: createDrives({ ...lookups, routers: routerChain(settings, context) }),
    terrain: terrarium(context, settings.TERRARIUM_BASE_URL),
    tiles: tileSources(settings, context),
    icons,
    gazetteer,
    clock,
  });
  return app.addHook('onClose', async () => context.redis?.disconnect());
};
