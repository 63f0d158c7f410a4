import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import type { Drives } from './drives/drives.ts';
import { driveRoutes } from './drives/route.ts';
import { geocodeRoutes } from './geocode/route.ts';
import type { Places } from './places/places.ts';
import { placeRoutes } from './places/route.ts';
import { staticMapRoutes } from './static-map/route.ts';
import type { TileSources } from './static-map/tiles.ts';

interface Dependencies extends ServiceBasics {
  places: Places;
  drives: Drives;
  tiles: TileSources;
  gazetteer: Gazetteer;
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { places, drives, tiles, gazetteer, clock } = dependencies;
  const service = createService(dependencies);
  placeRoutes(service, places, gazetteer, clock);
  geocodeRoutes(service, places, clock);
  driveRoutes(service, drives);
  staticMapRoutes(service, places, tiles, clock);
  return service.app;
}
