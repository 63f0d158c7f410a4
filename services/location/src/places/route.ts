import { findPlace, findTowns, namePoints, type Town } from '@sweater-weather/contracts/internal/location';
import type { Place } from '@sweater-weather/contracts/place';
import { suggestPlaces } from '@sweater-weather/contracts/public/places';
import { placeName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer, Town as KnownTown } from '@sweater-weather/gazetteer/types';
import type { Clock } from '@sweater-weather/geo/time';
import type { Service } from '@sweater-weather/platform/http/service';
import { ownProvenance, reusableReplyHeaders } from '@sweater-weather/platform/provenance';
import { describePoint } from './describe.ts';
import { GAZETTEER_SOURCE, type Places } from './places.ts';

/** Out on the road, "near" a town can be a long way. */
const ROADSIDE_NAMING_METRES = 200_000;

function toPlace({ name, town, regionName, countryCode, lat, lng, timeZone }: Place): Place {
  return { name, town, regionName, countryCode, lat, lng, timeZone };
}

function toTown(town: KnownTown): Town {
  const { lat, lng, timeZone, population } = town;
  return { name: placeName({ ...town, city: town.name }) ?? town.name, lat, lng, timeZone, population };
}

export function placeRoutes(service: Service, places: Places, gazetteer: Gazetteer, clock: Clock): void {
  service.answer(findPlace, async ({ location }, { deadline }) => {
    const lookup = await places.find(location, deadline);
    if (lookup.outcome !== 'found') return lookup;
    return { outcome: lookup.outcome, place: toPlace(lookup.candidates[0]), provenance: lookup.provenance };
  });

  service.answer(namePoints, async ({ points }) => ({
    places: points.map((point) => toPlace(describePoint(point, gazetteer, ROADSIDE_NAMING_METRES))),
    provenance: ownProvenance(clock(), GAZETTEER_SOURCE),
  }));

  service.answer(findTowns, async ({ points, ...options }) => ({
    towns: points.map((point) => gazetteer.nearestTown(point, options)).map((town) => town && toTown(town)),
    provenance: ownProvenance(clock(), GAZETTEER_SOURCE),
  }));

  service.route(suggestPlaces, async ({ query, reply }) => {
    reply.headers(reusableReplyHeaders(ownProvenance(clock(), GAZETTEER_SOURCE), clock()));
    const data = gazetteer
      .suggest(query.q, query.limit)
      .map(toTown)
      .map(({ name, lat, lng, timeZone }) => ({
        id: null,
        type: 'place' as const,
        attributes: { name, lat, lng, time_zone: timeZone },
      }));
    return { data, meta: { sources: [GAZETTEER_SOURCE] } };
  });
}
