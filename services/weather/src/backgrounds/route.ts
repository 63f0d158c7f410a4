import { getBackground } from '@sweater-weather/contracts/public/backgrounds';
import { type Clock, MINUTE_MS } from '@sweater-weather/geo/time';
import { requirePlace } from '@sweater-weather/platform/calls/require-place';
import { deadlineIn } from '@sweater-weather/platform/deadline';
import { apiError } from '@sweater-weather/platform/errors';
import type { Service } from '@sweater-weather/platform/http/service';
import { combineProvenance, reusableReplyHeaders } from '@sweater-weather/platform/provenance';
import { orNothing } from '@sweater-weather/platform/providers/chain';
import type { Forecasts } from '../forecast/forecasts.ts';
import type { Photos } from './photos.ts';
import { searchesFor } from './searches.ts';

/** The weather only refines the search, so it gets a small share of the time. */
const WEATHER_BUDGET_MS = 1200;
/** The time of day and the weather move on, though the photos found for them stay good. */
const REPLY_FRESH_MS = 10 * MINUTE_MS;

export function backgroundRoutes(service: Service, photos: Photos, forecasts: Forecasts, clock: Clock): void {
  service.route(getBackground, async ({ query: { location }, call, deadline, reply }) => {
    const source = { parameter: 'location' };
    const { place, provenance } = await requirePlace(call, location, source);
    const now = clock();
    const forecast = await orNothing(forecasts.at(place, now, deadlineIn(WEATHER_BUDGET_MS, deadline.log)));
    const photo = await photos.find(searchesFor(place, forecast?.value.current, now), deadline);
    if (!photo)
      throw apiError(
        404,
        'no_photo',
        `There is no photo of ${place.name}. Try a larger town nearby.`,
        source,
      );

    const combined = combineProvenance([provenance, photo.provenance]);
    const freshUntil = Math.min(combined.freshUntil, now + REPLY_FRESH_MS);
    reply.headers(reusableReplyHeaders({ ...combined, freshUntil }, now, place.name));
    const image = { location, image_url: photo.value.url, credit: photo.value.credit };
    return { data: { id: null, type: 'image' as const, attributes: { image } } };
  });
}
