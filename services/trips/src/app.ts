import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import { roadTripRoutes } from './road-trip/route.ts';
import { savedTripRoutes } from './saved-trips/route.ts';
import { sharingRoutes } from './saved-trips/sharing-route.ts';
import type { TripStore } from './saved-trips/trip-store.ts';
import { createPlanner } from './trip-plans/planner.ts';
import { tripPlanRoutes } from './trip-plans/route.ts';

interface Dependencies extends ServiceBasics {
  store: TripStore;
  maxPoints: number;
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { store, maxPoints, clock } = dependencies;
  const service = createService({ ...dependencies, checkReady: () => store.ping() });
  const planner = createPlanner(maxPoints, clock);
  roadTripRoutes(service, clock);
  tripPlanRoutes(service, planner, clock);
  savedTripRoutes(service, store, planner, clock);
  sharingRoutes(service, store);
  return service.app;
}
