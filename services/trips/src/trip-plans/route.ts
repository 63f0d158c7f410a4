import { planTrip } from '@sweater-weather/contracts/public/trip-plans';
import type { Clock } from '@sweater-weather/geo/time';
import type { Service } from '@sweater-weather/platform/http/service';
import { provenanceHeaders } from '@sweater-weather/platform/provenance';
import { toGeoJson, toGpx } from './exports.ts';
import type { Planner } from './planner.ts';
import { showPlan } from './show-plan.ts';

export function tripPlanRoutes(service: Service, planner: Planner, clock: Clock): void {
  service.route(
    planTrip,
    async ({ body, query, user, call, publicUrl, reply }) => {
      const plan = await planner(call, body);
      reply.headers(provenanceHeaders(plan.survey.provenance, clock()));
      const attributes = showPlan(plan, { units: body.units ?? query.units ?? user.units, publicUrl });
      return { data: { id: null, type: 'trip_plan' as const, attributes } };
    },
    {
      write: {
        'application/geo+json': ({ data }) => toGeoJson(data.attributes),
        'application/gpx+xml': ({ data }) => toGpx(data.attributes),
      },
    },
  );
}
