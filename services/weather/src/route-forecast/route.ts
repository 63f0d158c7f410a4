import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { findSeries } from '@sweater-weather/contracts/internal/weather';
import { internalRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { RouteForecast } from './route-forecast.ts';

interface Options {
  routeForecast: RouteForecast;
}

export const routeForecastRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { routeForecast }) => {
  app.route({
    ...internalRouteOptions(findSeries),
    handler: async ({ body: { points }, deadline }) => {
      const { value, provenance } = await routeForecast(points, deadline);
      return { series: value, provenance };
    },
  });
};
