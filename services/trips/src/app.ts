import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceOptions } from '@sweater-weather/platform/server/service';
import type { FastifyInstance } from 'fastify';
import { roadTripRoutes } from './road-trip/route.ts';
import { savedTripRoutes } from './saved-trips/route.ts';
import { sharingRoutes } from './saved-trips/sharing-route.ts';
import type { TripStore } from './saved-trips/trip-store.ts';
import { createPlanner } from './trip-plans/planner.ts';
import { tripPlanRoutes } from './trip-plans/route.ts';

interface Dependencies extends ServiceOptions {
  store: TripStore;
  maxPoints: number;
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { store, maxPoints, clock } = dependencies;
  const app = createService({ ...dependencies, checkReady: () => store.ping() });
  const planner = createPlanner(maxPoints, clock);
  app.register(roadTripRoutes, { clock });
  app.register(tripPlanRoutes, { planner, clock });
  app.register(savedTripRoutes, { store, planner, clock });
  app.register(sharingRoutes, { store });
  return app;
}
