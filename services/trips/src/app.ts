import { watchPollMs } from '@sweater-weather/platform/runtime/settings';
import { runEvery } from '@sweater-weather/platform/server/background-job';
import { createService } from '@sweater-weather/platform/server/service';
import type { FastifyInstance } from 'fastify';
import { createPlanning, type Dependencies } from './planning.ts';
import { roadTripRoutes } from './road-trip/route.ts';
import { savedTripRoutes } from './saved-trips/route.ts';
import { sharingRoutes } from './saved-trips/sharing-route.ts';
import { tripPlanRoutes } from './trip-plans/route.ts';
import { createTurns } from './watching/due-trips.ts';
import { noticeRoutes } from './watching/route.ts';
import { createUnsubscribeTokens } from './watching/unsubscribe-tokens.ts';

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { store, clock, watchEverySeconds, appSecret } = dependencies;
  const app = createService({ ...dependencies, checkReady: () => store.ping() });
  const planning = createPlanning(app, dependencies);
  app.register(roadTripRoutes, { clock });
  app.register(tripPlanRoutes, { planner: planning.planner, clock });
  app.register(savedTripRoutes, { saving: planning });
  app.register(sharingRoutes, { store });
  app.register(noticeRoutes, { watching: planning, tokens: createUnsubscribeTokens(appSecret) });
  runEvery(app, watchPollMs(watchEverySeconds), createTurns(planning), (error) =>
    app.log.warn({ err: error }, 'watched trips will be checked again'),
  );
  return app;
}
