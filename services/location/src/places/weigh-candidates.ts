import { nameKey } from '@sweater-weather/gazetteer/format/name-key';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import type { Candidate } from './candidate.ts';
import { knownTown } from './describe.ts';
import type { TextQuery } from './parse-location.ts';
import { usStatesIn } from './plausible-candidates.ts';

export type Weighed = Candidate & { importance: number };

/** The population of a town that each ranks with. */
const IMPORTANCE = {
  unknownTown: 200,
  /** A provider's first hit, where nothing else tells how large it is. */
  firstHit: 1000,
  minorFeature: 20_000,
  majorFeature: 400_000,
  /** It has the postcode or the county that was given. */
  confirmed: 1e11,
};
/** Each later hit of a provider counts for this share of the one before. */
const NEXT_HIT = { ofTown: 0.9, ofOther: 0.09 };
const US_STATE_FACTOR = 1e4;
const SAME_PLACE_METRES = 30_000;
const FEATURE_SUFFIX = / ((national|state|provincial) (park|monument|forest|preserve).*|islands?)$/;

/** The name in a text, without an article, a postcode or what follows a comma. */
const askedKey = (text: string): string =>
  nameKey(text.split(',')[0]?.replace(/\S*\d\S*/g, '') ?? '').replace(/^the /, '');

function ownName({ landmark, quality, city, county, regionName }: Candidate): string {
  return landmark ?? (quality === 'region' ? regionName : quality === 'county' ? county : city) ?? '';
}

function bearsName(candidate: Candidate, text: string): boolean {
  const [own, asked] = [askedKey(ownName(candidate)), askedKey(text)];
  return own === asked || (candidate.prominence !== undefined && own.replace(FEATURE_SUFFIX, '') === asked);
}

/** Uluru, found as `Ayers Rock`, ranks as it would under its own name. */
const isFeatureByOtherName = ({ isNamedOtherwise, prominence }: Candidate, index: number): boolean =>
  index === 0 && isNamedOtherwise === true && prominence !== undefined;

const isTown = ({ quality, landmark }: Candidate): boolean =>
  quality === 'city' || (quality === 'neighbourhood' && !landmark);

function importanceOfHit(
  hit: Candidate,
  index: number,
  hits: Candidate[],
  text: string,
  gazetteer: Gazetteer,
): number {
  const isNamed = bearsName(hit, text) || isFeatureByOtherName(hit, index);
  if (hit.postcode && text.split(/[ ,]+/).includes(hit.postcode) && !/^\d+ \S+ \S/.test(text))
    return IMPORTANCE.confirmed * NEXT_HIT.ofOther ** index;
  if (isNamed && (hit.prominence || hit.quality === 'region' || hit.quality === 'country')) {
    const isAhead = hits.slice(0, index).every((earlier) => !isTown(earlier));
    const importance =
      isAhead || hit.prominence === 'major' ? IMPORTANCE.majorFeature : IMPORTANCE.minorFeature;
    return (
      importance * NEXT_HIT.ofOther ** hits.slice(0, index).filter(({ prominence }) => prominence).length
    );
  }
  if (!isNamed || !isTown(hit)) return IMPORTANCE.firstHit * NEXT_HIT.ofOther ** index;
  const known = knownTown(hit, text, gazetteer);
  const population = known && gazetteer.nearestTown(known)?.population;
  return Math.max(population ?? 0, IMPORTANCE.unknownTown) * NEXT_HIT.ofTown ** index;
}

const bareCounty = (county: string | null | undefined): string =>
  nameKey(county ?? '').replace(/ (county|parish)$/, '');

/** What the query says beyond the name. `CA` is likelier a US state than anything else that it can stand for. */
function factorFor(candidate: Candidate, { text, county }: TextQuery, gazetteer: Gazetteer): number {
  if (county && bareCounty(candidate.county) === bareCounty(county)) return IMPORTANCE.confirmed;
  const isInState =
    candidate.countryCode === 'US' &&
    usStatesIn(text, gazetteer).some(({ regionCode }) => regionCode === candidate.regionCode);
  return isInState ? US_STATE_FACTOR : 1;
}

/**
 * A provider's hits and the gazetteer's matches as one list, most important first. Where both have a place, the
 * provider's is kept if `prefersHits`, and it ranks as the higher of the two.
 */
export function weighCandidates(
  hits: Candidate[],
  matches: Weighed[],
  prefersHits: boolean,
  query: TextQuery,
  gazetteer: Gazetteer,
): Weighed[] {
  const weighedHits = hits.map((hit, index) => ({
    ...hit,
    importance: importanceOfHit(hit, index, hits, query.text, gazetteer),
  }));
  const [kept, added] = prefersHits ? [weighedHits, matches] : [matches, weighedHits];
  const all = kept.map((candidate) => ({ ...candidate }));
  for (const candidate of added) {
    const isSame = (other: Candidate): boolean =>
      distanceMetres(other, candidate) < SAME_PLACE_METRES ||
      (other.quality === candidate.quality &&
        /region|country/.test(other.quality) &&
        other.countryCode === candidate.countryCode);
    const same = all.slice(0, kept.length).find(isSame);
    if (!same) all.push(candidate);
    else if (candidate.importance >= same.importance) {
      same.importance = candidate.importance;
      if (candidate.isTranslated) same.isTranslated = true;
    }
  }
  return all
    .map((each) => ({ ...each, importance: each.importance * factorFor(each, query, gazetteer) }))
    .sort((first, second) => second.importance - first.importance);
}

/** The hits that are what a text names, and not just like it. */
export const exactHits = (hits: Candidate[], text: string): Candidate[] =>
  hits.filter(
    (hit, index) =>
      bearsName(hit, text) ||
      isFeatureByOtherName(hit, index) ||
      (hit.postcode !== null && text.includes(hit.postcode)),
  );
