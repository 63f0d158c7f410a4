import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { type PlanAttributes, planTrip } from '@sweater-weather/contracts/public/trip-plans';
import type { Clock } from '@sweater-weather/geo/time';
import { provenanceHeaders } from '@sweater-weather/platform/providers/provenance';
import { offerFormats } from '@sweater-weather/platform/server/other-formats';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import { toGeoJson, toGpx } from './exports.ts';
import { withStopObjects } from './plan-input.ts';
import type { Planner } from './planner.ts';
import { showPlan } from './show-plan.ts';
import { unknownFieldWarnings } from './unknown-fields.ts';

interface Options {
  planner: Planner;
  clock: Clock;
}

export const tripPlanRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { planner, clock }) => {
  app.route({
    ...publicRouteOptions(planTrip),
    handler: async ({ body: sent, query, user, call, deadline, publicUrl }, reply) => {
      const body = withStopObjects(sent);
      const plan = await planner({ call, deadline }, body);
      reply.headers(provenanceHeaders(plan.provenance, clock()));
      const attributes = showPlan(plan, { units: body.units ?? query.units ?? user.units, publicUrl });
      const warnings = [...unknownFieldWarnings(body, planTrip.body), ...attributes.warnings];
      return { data: { id: null, type: 'trip_plan' as const, attributes: { ...attributes, warnings } } };
    },
    preSerialization: offerFormats<{ data: { attributes: PlanAttributes } }>({
      'application/geo+json': ({ data }) => toGeoJson(data.attributes),
      'application/gpx+xml': ({ data }) => toGpx(data.attributes),
    }),
  });
};
