import { findPlace } from '@sweater-weather/contracts/internal/location';
import { suggestPlaces } from '@sweater-weather/contracts/public/places';
import { placeName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import type { Clock } from '@sweater-weather/geo/time';
import type { Service } from '@sweater-weather/platform/http/service';
import { ownProvenance, reusableReplyHeaders } from '@sweater-weather/platform/provenance';
import { GAZETTEER_SOURCE, type Places } from './places.ts';

export function placeRoutes(service: Service, places: Places, gazetteer: Gazetteer, clock: Clock): void {
  service.answer(findPlace, async ({ location }, { deadline }) => {
    const lookup = await places.find(location, deadline);
    if (lookup.outcome !== 'found') return lookup;
    const { name, town, regionName, countryCode, lat, lng, timeZone } = lookup.candidates[0];
    const place = { name, town, regionName, countryCode, lat, lng, timeZone };
    return { outcome: lookup.outcome, place, provenance: lookup.provenance };
  });

  service.route(suggestPlaces, async ({ query, reply }) => {
    reply.headers(reusableReplyHeaders(ownProvenance(clock(), GAZETTEER_SOURCE), clock()));
    const data = gazetteer.suggest(query.q, query.limit).map((town) => ({
      id: null,
      type: 'place' as const,
      attributes: {
        name: placeName({ ...town, city: town.name }) ?? town.name,
        lat: town.lat,
        lng: town.lng,
        time_zone: town.timeZone,
      },
    }));
    return { data, meta: { sources: [GAZETTEER_SOURCE] } };
  });
}
