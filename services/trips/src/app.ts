import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import { roadTripRoutes } from './road-trip/route.ts';

interface Dependencies extends ServiceBasics {
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const service = createService(dependencies);
  roadTripRoutes(service, dependencies.clock);
  return service.app;
}
