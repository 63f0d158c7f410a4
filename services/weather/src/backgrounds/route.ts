import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { getBackground } from '@sweater-weather/contracts/public/backgrounds';
import { type Clock, MINUTE_MS } from '@sweater-weather/geo/time';
import { doubtHeaders } from '@sweater-weather/location-client/doubts';
import { requirePlaces } from '@sweater-weather/location-client/require-place';
import { orUndefined } from '@sweater-weather/platform/providers/chain';
import { combineProvenance, reusableReplyHeaders } from '@sweater-weather/platform/providers/provenance';
import { deadlineIn } from '@sweater-weather/platform/runtime/deadline';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Forecasts } from '../forecast/forecasts.ts';
import type { Photos } from './photos.ts';
import { searchesFor } from './searches.ts';

/** The weather only refines the search, so it gets a small share of the time. */
const WEATHER_TIMEOUT_MS = 1200;
/** The time of day and the weather move on, though the photos found for them stay good. */
const REPLY_TTL_MS = 10 * MINUTE_MS;

interface Options {
  photos: Photos;
  forecasts: Forecasts;
  clock: Clock;
}

export const backgroundRoutes: FastifyPluginAsyncTypebox<Options> = async (
  app,
  { photos, forecasts, clock },
) => {
  app.route({
    ...publicRouteOptions(getBackground),
    handler: async ({ query: { location }, call, deadline }, reply) => {
      const source = { parameter: 'location' };
      const [{ place, doubt, provenance }] = await requirePlaces(call, [{ location, source }]);
      reply.headers(doubtHeaders([{ doubt }]));
      const now = clock();
      const forecast = await orUndefined(forecasts.at(place, now, deadlineIn(WEATHER_TIMEOUT_MS, deadline)));
      const photo = await photos.find(searchesFor(place, forecast?.value.current, now), deadline);
      if (!photo)
        throw apiError(
          404,
          'no_photo',
          `There is no photo of ${place.name}. Try a larger town nearby.`,
          source,
        );

      const combined = combineProvenance([provenance, photo.provenance]);
      const freshUntil = Math.min(combined.freshUntil, now + REPLY_TTL_MS);
      reply.headers(reusableReplyHeaders({ ...combined, freshUntil }, now, place.name));
      const image = { location, image_url: photo.value.url, credit: photo.value.credit };
      return { data: { id: null, type: 'image' as const, attributes: { image } } };
    },
  });
};
