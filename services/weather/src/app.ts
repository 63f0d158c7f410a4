import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import type { Forecasts } from './forecast/forecasts.ts';
import { forecastRoutes } from './forecast/route.ts';

interface Dependencies extends ServiceBasics {
  forecasts: Forecasts;
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const service = createService(dependencies);
  forecastRoutes(service, dependencies.forecasts, dependencies.clock);
  return service.app;
}
