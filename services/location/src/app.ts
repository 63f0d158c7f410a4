import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import type { Drives } from './drives/drives.ts';
import { driveRoutes } from './drives/route.ts';
import { geocodeRoutes } from './geocode/route.ts';
import type { Places } from './places/places.ts';
import { placeRoutes } from './places/route.ts';

interface Dependencies extends ServiceBasics {
  places: Places;
  drives: Drives;
  gazetteer: Gazetteer;
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { places, drives, gazetteer, clock } = dependencies;
  const service = createService(dependencies);
  placeRoutes(service, places, gazetteer, clock);
  geocodeRoutes(service, places, clock);
  driveRoutes(service, drives);
  return service.app;
}
