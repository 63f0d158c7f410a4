import { createRoadTrip } from '@sweater-weather/contracts/public/road-trip';
import type { Clock } from '@sweater-weather/geo/time';
import type { Service } from '@sweater-weather/platform/http/service';
import { cacheControl, provenanceHeaders } from '@sweater-weather/platform/provenance';
import { planRoadTrip } from './plan-road-trip.ts';
import { showRoadTrip } from './show-road-trip.ts';

export function roadTripRoutes(service: Service, clock: Clock): void {
  service.route(createRoadTrip, async ({ body, query, user, call, reply }) => {
    const trip = await planRoadTrip(call, body, clock());
    reply.headers({
      ...provenanceHeaders(trip.provenance, clock()),
      'cache-control': cacheControl('private', trip.provenance, clock()),
    });
    return showRoadTrip(trip, body.units ?? query.units ?? user.units);
  });
}
