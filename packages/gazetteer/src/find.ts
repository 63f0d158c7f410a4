import { distanceMetres } from '@sweater-weather/geo/geometry';
import { type AreaIndex, contains, isUsState, isWellKnown } from './areas.ts';
import type { DataSet } from './data-set.ts';
import { fold } from './format/fold.ts';
import type { StoredArea } from './format/layout.ts';
import { keyOfWords, nameKey } from './format/name-key.ts';
import { findPostcode } from './postcodes.ts';
import { type Reading, readingsOf, takePostcode } from './query.ts';
import { areaOfTown, townAt, townsNamed } from './towns.ts';
import type { Match } from './types.ts';

/** A state or a country ranks like a town of this size: above Texas, Queensland, and below Washington, DC. */
const WELL_KNOWN_AREA_WEIGHT = 500_000;

/** Other regions rank by this share of their people, so that only small towns give way to them. */
const REGION_SHARE = 0.02;

/** `Richmond, CA` is in California, although Canada's is larger. */
const US_STATE_FACTOR = 1000;

/** How far from a town's centre a postcode can be and still be taken for part of it. */
const POSTCODE_REACH_METRES = 40_000;

interface Candidate {
  /** The town itself, or an area's chief town. */
  row: number;
  area: StoredArea | null;
  weight: number;
}

function townCandidates(data: DataSet, key: string, within: StoredArea[] | null): Candidate[] {
  return townsNamed(data, key).flatMap((row) => {
    const holder = within?.find((area) => contains(area, areaOfTown(data, row)));
    if (within && !holder) return [];
    const factor = holder && isUsState(holder) ? US_STATE_FACTOR : 1;
    return { row, area: null, weight: data.townPopulation.at(row) * factor };
  });
}

function areaCandidate(data: DataSet, key: string, area: StoredArea): Candidate {
  const row = area.chiefTown;
  const weight = Math.min(
    WELL_KNOWN_AREA_WEIGHT,
    isWellKnown(area) ? Infinity : area.population * REGION_SHARE,
  );
  // An area that shares its chief town's name comes after the town: Luxembourg, São Paulo.
  const ceiling = nameKey(data.townName.at(row)) === key ? data.townPopulation.at(row) : Infinity;
  return { row, area, weight: Math.min(weight, ceiling) };
}

function candidatesFor(data: DataSet, areas: AreaIndex, reading: Reading): Candidate[] {
  const key = keyOfWords(reading.name);
  const within = reading.area.length > 0 ? areas.describedBy(reading.area) : null;
  if (within?.length === 0) return [];
  const namedAreas = areas
    .named(key)
    .filter((area) => !within || within.some((outer) => outer !== area && contains(outer, area)));
  return [
    ...townCandidates(data, key, within),
    ...namedAreas.map((area) => areaCandidate(data, key, area)),
  ].sort((a, b) => b.weight - a.weight);
}

function toMatch(data: DataSet, { row, area }: Candidate): Match {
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
  };
}

function findByName(data: DataSet, areas: AreaIndex, text: string, limit: number): Match[] {
  const candidates = readingsOf(text).flatMap((reading) => candidatesFor(data, areas, reading));
  // `Washington DC` reaches the same town as an alias and as a name with its region.
  const distinct = new Map(candidates.map((candidate) => [candidate.area ?? candidate.row, candidate]));
  return [...distinct.values()].slice(0, limit).map((candidate) => toMatch(data, candidate));
}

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
  return named[0]?.kind === 'city' ? named.filter(({ kind }) => kind === 'city') : [];
}

export function find(data: DataSet, areas: AreaIndex, text: string, limit: number): Match[] {
  const { postcode, rest } = takePostcode(text);
  if (postcode === null) return findByName(data, areas, text, limit);
  return findWithPostcode(data, areas, postcode, rest).slice(0, limit);
}
