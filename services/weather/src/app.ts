import type { Clock } from '@sweater-weather/geo/time';
import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import type { Alerts } from './alerts/alerts.ts';
import { alertRoutes } from './alerts/route.ts';
import type { Photos } from './backgrounds/photos.ts';
import { backgroundRoutes } from './backgrounds/route.ts';
import type { Forecasts } from './forecast/forecasts.ts';
import { forecastRoutes } from './forecast/route.ts';
import { routeForecastRoutes } from './route-forecast/route.ts';
import type { RouteForecast } from './route-forecast/route-forecast.ts';

interface Dependencies extends ServiceBasics {
  forecasts: Forecasts;
  routeForecast: RouteForecast;
  alerts: Alerts;
  photos: Photos;
  clock: Clock;
}

export function buildApp(dependencies: Dependencies): FastifyInstance {
  const { forecasts, routeForecast, alerts, photos, clock } = dependencies;
  const service = createService(dependencies);
  forecastRoutes(service, forecasts, clock);
  routeForecastRoutes(service, routeForecast);
  alertRoutes(service, alerts);
  backgroundRoutes(service, photos, forecasts, clock);
  return service.app;
}
