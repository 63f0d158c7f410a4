import { planTrip } from '@sweater-weather/contracts/public/trip-plans';
import type { Clock } from '@sweater-weather/geo/time';
import type { Service } from '@sweater-weather/platform/http/service';
import { provenanceHeaders } from '@sweater-weather/platform/provenance';
import { toGeoJson, toGpx } from './exports.ts';
import type { Planner } from './planner.ts';
import { showPlan } from './show-plan.ts';
import { unknownFieldWarnings } from './unknown-fields.ts';

export function tripPlanRoutes(service: Service, planner: Planner, clock: Clock): void {
  service.route(
    planTrip,
    async ({ body, query, user, call, publicUrl, reply }) => {
      const plan = await planner(call, body);
      reply.headers(provenanceHeaders(plan.route.provenance, clock()));
      const attributes = showPlan(plan, { units: body.units ?? query.units ?? user.units, publicUrl });
      const warnings = [...unknownFieldWarnings(body, planTrip.body), ...attributes.warnings];
      return { data: { id: null, type: 'trip_plan' as const, attributes: { ...attributes, warnings } } };
    },
    {
      write: {
        'application/geo+json': ({ data }) => toGeoJson(data.attributes),
        'application/gpx+xml': ({ data }) => toGpx(data.attributes),
      },
    },
  );
}
