import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { chooseProviders } from '@sweater-weather/platform/providers/choose-providers';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import type { Settings } from '../settings.ts';
import { openFreeMap } from '../static-map/tiles/open-free-map.ts';
import { rasterTiles } from '../static-map/tiles/raster-tiles.ts';
import type { TileSources } from '../static-map/tiles/tile-source.ts';
import type { Geocoder } from './geocoder.ts';
import { mapQuestGeocoder } from './mapquest/geocoder.ts';
import { mapQuestRouter } from './mapquest/router.ts';
import { nominatim } from './nominatim/nominatim.ts';
import { osrm } from './osrm/osrm.ts';
import { photon } from './photon/photon.ts';
import type { Router } from './router.ts';

export function geocoderChain(settings: Settings, context: ProviderContext): (Geocoder | 'gazetteer')[] {
  return chooseProviders<Geocoder | 'gazetteer'>(
    {
      mapquest: {
        keySetting: 'MAPQUEST_API_KEY',
        key: settings.MAPQUEST_API_KEY,
        create: (key) => mapQuestGeocoder(context, settings.MAPQUEST_BASE_URL, key),
      },
      gazetteer: () => 'gazetteer',
      photon: () => photon(context, settings.PHOTON_BASE_URL, loadGazetteer()),
      nominatim: () => nominatim(context, settings.NOMINATIM_BASE_URL),
    },
    { name: 'GEOCODERS', value: settings.GEOCODERS, fallback: ['mapquest', 'gazetteer', 'photon'] },
  );
}

export function routerChain(settings: Settings, context: ProviderContext): Router[] {
  return chooseProviders(
    {
      mapquest: {
        keySetting: 'MAPQUEST_API_KEY',
        key: settings.MAPQUEST_API_KEY,
        create: (key) => mapQuestRouter(context, settings.MAPQUEST_BASE_URL, key),
      },
      osrm: () => osrm(context, settings.OSRM_BASE_URL, settings.OSRM_SPEED_FACTOR),
    },
    { name: 'ROUTERS', value: settings.ROUTERS, fallback: ['mapquest', 'osrm'] },
  );
}

export function tileSources(settings: Settings, context: ProviderContext): TileSources {
  const {
    MAP_TILE_URL: map,
    SAT_TILE_URL: sat,
    HYB_TILE_URL: hyb,
    OPENFREEMAP_BASE_URL: vectorUrl,
  } = settings;
  const rasters = Object.entries({ map, sat, hyb }).flatMap(([type, template]) =>
    template ? [[type, rasterTiles(context, template, settings.TILE_CREDIT)]] : [],
  );
  return {
    ...(vectorUrl !== 'bundled' && { map: openFreeMap(context, vectorUrl) }),
    ...Object.fromEntries(rasters),
  };
}
