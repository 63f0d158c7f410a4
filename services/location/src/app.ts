import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import type { Drives } from './drives/drives.ts';
import { driveRoutes } from './drives/route.ts';
import type { Places } from './places/places.ts';
import { placeRoutes } from './places/route.ts';

interface Dependencies extends ServiceBasics {
  places: Places;
  drives: Drives;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const service = createService(dependencies);
  placeRoutes(service, dependencies.places);
  driveRoutes(service, dependencies.drives);
  return service.app;
}
