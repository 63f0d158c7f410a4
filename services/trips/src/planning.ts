import { PLAN_TIMEOUT_MS } from '@sweater-weather/contracts/public/plan-routes';
import type { Clock } from '@sweater-weather/geo/time';
import { backgroundCaller } from '@sweater-weather/platform/server/background-job';
import type { ServiceOptions } from '@sweater-weather/platform/server/service';
import type { FastifyInstance } from 'fastify';
import type { Saving } from './saved-trips/save-trip.ts';
import type { TripStore } from './store/trip-store.ts';
import { createPlanner } from './trip-plans/planner.ts';
import type { Detail } from './trip-plans/route-data/route-data.ts';
import { createSearcher } from './trip-plans/searching/searcher.ts';
import { type Checking, SCOUT_SPACING_METRES } from './watching/watching.ts';

export interface Dependencies extends ServiceOptions {
  store: TripStore;
  detail: Detail;
  searchThreads: number;
  clock: Clock;
  watchEverySeconds: number;
  maxWatchedTrips: number;
}

/** All that it takes to plan, save and check trips. Its search threads end with the app. */
export function createPlanning(app: FastifyInstance, dependencies: Dependencies): Saving & Checking {
  const { store, detail, clock, watchEverySeconds, maxWatchedTrips, transport } = dependencies;
  const searcher = createSearcher(dependencies.searchThreads, (error) =>
    app.log.error({ err: error }, 'a search thread failed'),
  );
  app.addHook('onClose', searcher.close);
  return {
    store,
    clock,
    maxWatchedTrips,
    everyMs: watchEverySeconds * 1000,
    planner: createPlanner(detail, clock, searcher),
    scout: createPlanner({ ...detail, spacingMetres: SCOUT_SPACING_METRES }, clock, searcher),
    newCaller: () => backgroundCaller(app, transport, PLAN_TIMEOUT_MS),
    log: app.log,
  };
}
