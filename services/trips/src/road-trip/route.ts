import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { createRoadTrip } from '@sweater-weather/contracts/public/road-trip';
import type { Clock } from '@sweater-weather/geo/time';
import { doubtHeaders } from '@sweater-weather/location-client/doubts';
import { cacheControl, provenanceHeaders } from '@sweater-weather/platform/providers/provenance';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import { planRoadTrip } from './plan-road-trip.ts';
import { showRoadTrip } from './show-road-trip.ts';

interface Options {
  clock: Clock;
}

export const roadTripRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { clock }) => {
  app.route({
    ...publicRouteOptions(createRoadTrip),
    handler: async ({ body, query, user, call }, reply) => {
      const trip = await planRoadTrip(call, body, clock());
      reply.headers({
        ...provenanceHeaders(trip.provenance, clock()),
        ...doubtHeaders(trip.found),
        'cache-control': cacheControl('private', trip.provenance, clock()),
      });
      return showRoadTrip(trip, body.units ?? query.units ?? user.units);
    },
  });
};
