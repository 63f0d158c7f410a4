import type { Place } from '@sweater-weather/contracts/place';
import { placeName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer, Match } from '@sweater-weather/gazetteer/types';
import { distanceMetres, formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Candidate } from './candidate.ts';

/** A candidate with the name and the time zone that providers don't give. */
export type Described = Candidate & Place;

const SAME_TOWN_METRES = 30_000;
const NAMING_TOWN_METRES = 50_000;

/** Providers give a region's code or its name. This adds the other, where the gazetteer knows it. */
export function withWholeRegion(candidate: Candidate, gazetteer: Gazetteer): Candidate {
  const { regionCode, regionName, countryCode } = candidate;
  const region = gazetteer
    .areasNamed(regionCode ?? regionName ?? '')
    .find((area) => area.regionName !== null && area.countryCode === countryCode);
  return {
    ...candidate,
    regionCode: regionCode ?? region?.regionCode ?? null,
    regionName: regionName ?? region?.regionName ?? null,
  };
}

/** The gazetteer's entry for a candidate's town, which has its everyday English name: not "Ciudad de Panamá". */
export function knownTown(candidate: Candidate, text: string, gazetteer: Gazetteer): Match | undefined {
  const { city, regionCode, countryCode } = candidate;
  const name = city ? `${city}, ${countryCode === 'US' ? regionCode : countryCode}` : text;
  // `Mexico` is French for Mexico City, which must not rename the country.
  return gazetteer
    .find(name)
    .filter(({ isTranslated }) => city || !isTranslated)
    .find(
      (match) =>
        match.city && match.kind !== 'airport' && distanceMetres(match, candidate) < SAME_TOWN_METRES,
    );
}

export function describe(candidate: Candidate, text: string, gazetteer: Gazetteer): Described {
  const known = knownTown(candidate, text, gazetteer);
  const town = known?.city ?? candidate.city ?? candidate.county;
  const area = { ...candidate, countryCode: candidate.countryCode ?? undefined };
  // Whoever types a house number means the address, whatever business stands there.
  const landmark = /^\d/.test(text) || text === '' ? undefined : candidate.landmark;
  const name = placeName(landmark ? { ...area, city: landmark } : (known ?? { ...area, city: town }));
  return {
    ...candidate,
    name: name ?? formatLatLng(candidate),
    town,
    timeZone: known?.timeZone ?? gazetteer.timeZoneAt(candidate, candidate.countryCode),
  };
}

export function fromMatch({ kind, timeZone, ...match }: Match): Candidate {
  return { ...match, quality: kind === 'airport' ? 'landmark' : kind, street: null };
}

/** Coordinates stay exactly where they are, and borrow the name of a town nearby. */
export function describePoint(
  point: LatLng,
  gazetteer: Gazetteer,
  withinMetres = NAMING_TOWN_METRES,
): Described {
  const town = gazetteer.nearestTown(point, { withinMetres });
  return {
    ...point,
    name: (town && placeName({ ...town, city: town.name })) ?? formatLatLng(point),
    quality: 'city',
    street: null,
    town: town?.name ?? null,
    city: town?.name ?? null,
    county: null,
    regionCode: town?.regionCode ?? null,
    regionName: town?.regionName ?? null,
    countryCode: town?.countryCode ?? null,
    postcode: null,
    timeZone: gazetteer.timeZoneAt(point),
  };
}
