import type { Place } from '@sweater-weather/contracts/place';
import { placeName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer, Match } from '@sweater-weather/gazetteer/types';
import { distanceMetres, formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Candidate } from './candidate.ts';

const SAME_TOWN_METRES = 30_000;
const NAMING_TOWN_METRES = 50_000;

/** The gazetteer's entry for a candidate's town, which has its everyday English name: not "Ciudad de Panamá". */
function knownTown(candidate: Candidate, text: string, gazetteer: Gazetteer): Match | undefined {
  const { city, regionCode, countryCode } = candidate;
  const name = city ? `${city}, ${countryCode === 'US' ? regionCode : countryCode}` : text;
  return gazetteer
    .find(name)
    .find((match) => match.city && distanceMetres(match, candidate) < SAME_TOWN_METRES);
}

export function toPlace(candidate: Candidate, text: string, gazetteer: Gazetteer): Place {
  const { lat, lng, countryCode, regionCode } = candidate;
  const town = knownTown(candidate, text, gazetteer);
  const region = gazetteer
    .areasNamed(regionCode ?? '')
    .find((area) => area.regionName && area.countryCode === countryCode);
  const ownName = placeName({
    city: candidate.city ?? candidate.county,
    regionCode,
    regionName: candidate.regionName ?? region?.regionName ?? null,
    countryCode: countryCode ?? undefined,
  });
  return {
    name: (town && placeName(town)) ?? ownName ?? formatLatLng(candidate),
    lat,
    lng,
    countryCode,
    timeZone: town?.timeZone ?? gazetteer.timeZoneAt(candidate, countryCode),
  };
}

/** Coordinates stay exactly where they are, and borrow the name of a town nearby. */
export function placeAt(point: LatLng, gazetteer: Gazetteer): Place {
  const town = gazetteer.nearestTown(point, { withinMetres: NAMING_TOWN_METRES });
  return {
    name: (town && placeName({ ...town, city: town.name })) ?? formatLatLng(point),
    ...point,
    countryCode: town?.countryCode ?? null,
    timeZone: gazetteer.timeZoneAt(point),
  };
}
