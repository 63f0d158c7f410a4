import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { findAlerts } from '@sweater-weather/contracts/internal/alerts';
import { internalRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Alerts } from './alerts.ts';

interface Options {
  alerts: Alerts;
}

export const alertRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { alerts }) => {
  app.route({
    ...internalRouteOptions(findAlerts),
    handler: async ({ body: { line }, deadline }) => alerts(line, deadline),
  });
};
