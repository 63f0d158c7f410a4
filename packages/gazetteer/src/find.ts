import { distanceMetres } from '@sweater-weather/geo/geometry';
import { type AreaIndex, contains, isUsState, isWellKnown } from './areas.ts';
import { type Bearer, bearersOf, namesakesOfTranslated, sizeAmong } from './bearers.ts';
import type { DataSet } from './data-set.ts';
import { fold } from './format/fold.ts';
import type { StoredArea } from './format/layout.ts';
import { keyOfWords, nameKey } from './format/name-key.ts';
import { findPostcode } from './postcodes.ts';
import { type Reading, readingsOf, takePostcode } from './query.ts';
import { areaOfTown, townAt } from './towns.ts';
import type { Match } from './types.ts';

/** A state or a country ranks like a town of this size: above Texas, Queensland, and below Washington, DC. */
const WELL_KNOWN_AREA_WEIGHT = 500_000;

/** Other regions rank by a share of their people: a small one if they are named after a town in them, unlike Bali or Crete. */
const REGION_SHARE = { namedAfterTown: 0.02, other: 0.3 };

/** Outside the US, a postcode of five digits points to these countries. */
const FIVE_DIGIT_COUNTRIES = new Set(
  'CZ DE DZ EE ES FI FR GR HR ID IT KR LT MA ME MX MY PK RS SA SE SK TH TR UA'.split(' '),
);
const FIVE_DIGIT_FACTOR = 30;

/** An airport this close to a city that goes by its code, as `SLC` does, gives way to the city. */
const SAME_CITY_METRES = 40_000;
const VILLAGE_POPULATION = 10_000;

/** `Richmond, CA` is in California, although Canada's is larger. */
const US_STATE_FACTOR = 1000;

/** How far from a town's centre a postcode can be and still be taken for part of it. */
const POSTCODE_REACH_METRES = 40_000;

interface Candidate extends Bearer {
  area: StoredArea | null;
}

function areaCandidate(data: DataSet, key: string, bearers: Bearer[], area: StoredArea): Candidate {
  const row = area.chiefTown;
  const isTranslated = area.translatedKeys.includes(key);
  const hasNamesake = bearers.some(
    (town) => (isTranslated || !town.isTranslated) && contains(area, areaOfTown(data, town.row)),
  );
  const share = hasNamesake ? REGION_SHARE.namedAfterTown : REGION_SHARE.other;
  const size = Math.min(
    WELL_KNOWN_AREA_WEIGHT,
    isWellKnown(area) ? Infinity : area.population * share,
    // An area that shares its chief town's name comes after the town: Luxembourg, São Paulo.
    nameKey(data.townName.at(row)) === key ? data.townPopulation.at(row) : Infinity,
    // `Granada` is Spanish for Grenada too.
    isTranslated ? area.population : Infinity,
  );
  return { row, area, size, isTranslated };
}

function candidatesFor(data: DataSet, areas: AreaIndex, reading: Reading): Candidate[] {
  const key = keyOfWords(reading.name);
  const within = reading.area.length > 0 ? areas.describedBy(reading.area) : null;
  if (within?.length === 0) return [];
  const holderOf = (row: number): StoredArea | undefined =>
    within?.find((area) => contains(area, areaOfTown(data, row)));

  const bearers = bearersOf(data, key);
  const isWithin = ({ row }: Bearer): boolean => !within || holderOf(row) !== undefined;
  const towns = (bearers.some(isWithin) ? bearers : namesakesOfTranslated(data, bearers)).filter(isWithin);
  const namedAreas = areas
    .named(key)
    .filter((area) => !within || within.some((outer) => outer !== area && contains(outer, area)))
    .map((area) => areaCandidate(data, key, bearers, area));
  const all: Candidate[] = [...towns.map((town) => ({ ...town, area: null })), ...namedAreas];

  function weighed(candidate: Candidate): Candidate {
    const holder = candidate.area ? undefined : holderOf(candidate.row);
    const factor = holder && isUsState(holder) ? US_STATE_FACTOR : 1;
    return { ...candidate, size: sizeAmong(data, candidate, all) * factor };
  }
  return all.map(weighed).sort((a, b) => b.size - a.size);
}

function toMatch(data: DataSet, { row, area, size, isTranslated }: Candidate): Match {
  const town = townAt(data, row);
  const { countryCode, regionCode, regionName } = area ?? town;
  const areaKind = regionName === null ? 'country' : 'region';
  return {
    kind: area ? areaKind : 'city',
    city: area ? null : town.name,
    county: null,
    postcode: null,
    countryCode,
    regionCode,
    regionName,
    lat: town.lat,
    lng: town.lng,
    timeZone: town.timeZone,
    importance: size,
    ...(isTranslated && { isTranslated }),
  };
}

function findByName(data: DataSet, areas: AreaIndex, text: string, limit: number): Match[] {
  const candidates = readingsOf(text).flatMap((reading) => candidatesFor(data, areas, reading));
  // `Washington DC` reaches the same town as an alias and as a name with its region.
  const distinct = new Map(candidates.map((candidate) => [candidate.area ?? candidate.row, candidate]));
  return [...distinct.values()].slice(0, limit).map((candidate) => toMatch(data, candidate));
}

const byImportance = (first: Match, second: Match): number => second.importance - first.importance;

function agrees(named: Match, postal: Match): boolean {
  if (!contains(named, postal)) return false;
  return (
    named.city === null || named.city === postal.city || distanceMetres(named, postal) < POSTCODE_REACH_METRES
  );
}

/** A postcode narrows down the rest of the text. Where the two disagree, the named town wins. */
function findWithPostcode(data: DataSet, areas: AreaIndex, postcode: string, rest: string): Match[] {
  const postal = findPostcode(data, postcode);
  if (fold(rest) === '') return postal ? [postal] : [];
  const named = findByName(data, areas, rest, Infinity);
  const agreeing = postal ? named.filter((match) => agrees(match, postal)) : [];
  if (postal && agreeing.length > 0) {
    // The post office files suburbs under their city, so the writer's name for the town is the better one.
    return [{ ...postal, city: agreeing[0]?.city ?? postal.city }];
  }
  const towns = named[0]?.kind === 'city' ? named.filter(({ kind }) => kind === 'city') : [];
  return towns
    .map((town) =>
      FIVE_DIGIT_COUNTRIES.has(town.countryCode)
        ? { ...town, importance: town.importance * FIVE_DIGIT_FACTOR }
        : town,
    )
    .sort(byImportance);
}

export function find(
  data: DataSet,
  areas: AreaIndex,
  findAirports: (text: string) => Match[],
  text: string,
  limit: number,
): Match[] {
  const { postcode, rest } = takePostcode(text);
  if (postcode !== null) return findWithPostcode(data, areas, postcode, rest).slice(0, limit);
  const named = findByName(data, areas, text, limit);
  // Only a bare code competes with a town of any size. `Ord, NE` and `Logan` are the towns, but `Heathrow` is not.
  const isSettled =
    (named[0]?.importance ?? 0) >= VILLAGE_POPULATION || (named.length > 0 && text.includes(','));
  if (isSettled && !/^[a-z]{3}$/.test(fold(text))) return named;
  const airports = findAirports(text).filter((airport) =>
    named.every((town) => town.kind !== 'city' || distanceMetres(town, airport) > SAME_CITY_METRES),
  );
  return [...named, ...airports].sort(byImportance).slice(0, limit);
}
