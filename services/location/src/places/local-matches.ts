import { nameKey } from '@sweater-weather/gazetteer/format/name-key';
import { placeName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer, Match } from '@sweater-weather/gazetteer/types';
import { fromMatch } from './describe.ts';
import type { TextQuery } from './parse-location.ts';
import { plausibleCandidates, qualifiersOf, usStatesIn } from './plausible-candidates.ts';
import type { Weighed } from './weigh-candidates.ts';

/** What the gazetteer makes of a text. */
export interface LocalMatches {
  matches: Weighed[];
  /** The text has a slip in it, if it means these. */
  isCorrected: boolean;
  /** A geocoder is unlikely to know better. */
  isFinal: boolean;
  /** Names to offer where no one place is clearly meant. */
  suggestions: string[];
}

const MAX_CANDIDATES = 10;
const MAX_SUGGESTIONS = 3;
const SMALL_TOWN_POPULATION = 50_000;
/** Below this, the text neither says "airport" nor is clearly a code. */
const SURE_AIRPORT_IMPORTANCE = 10_000;
/** The gazetteer lists some places with no population. */
const LEAST_IMPORTANCE = 100;

function isFinal(best: Match, isCorrected: boolean, text: string, gazetteer: Gazetteer): boolean {
  const qualifiers = qualifiersOf(text, gazetteer);
  if (best.kind === 'postcode') return true;
  // The postcode fits no match.
  if (/\d{4}/.test(text)) return false;
  if (best.kind === 'airport') return best.importance >= SURE_AIRPORT_IMPORTANCE;
  // A hamlet that the gazetteer lacks may be spelt just so, and `Everest` is no slip for Everett.
  if (isCorrected) return qualifiers.length > 0 && best.importance >= SMALL_TOWN_POPULATION;
  // `Salem, TN` may be a hamlet in Tennessee rather than the city in Tamil Nadu.
  if (usStatesIn(text, gazetteer).length > 0) return best.countryCode === 'US';
  const isBare = best.isTranslated
    ? best.kind === 'city' && qualifiers.length === 0
    : nameKey(text) === nameKey(best.city ?? '');
  return !isBare || best.importance >= SMALL_TOWN_POPULATION;
}

export function findLocally(query: TextQuery, gazetteer: Gazetteer): LocalMatches {
  const plausible = (found: Match[]): Match[] =>
    found.filter((match) => plausibleCandidates([fromMatch(match)], query, gazetteer).length > 0);
  const exact = plausible(gazetteer.find(query.text, MAX_CANDIDATES));
  const correction = exact.length > 0 ? null : gazetteer.correct(query.text);
  const likely = plausible(correction?.matches ?? []);
  const found = correction?.isClear ? likely : exact;
  const isCorrected = correction !== null;
  // One slip is plain to see. Two can turn a town that we lack into one that we have.
  const isFarFetched = (correction?.slips ?? 0) > 1;
  return {
    matches: found.map((match) => ({
      ...fromMatch(match),
      isFromGazetteer: true,
      ...(isCorrected && { isCorrected }),
      ...(isFarFetched && { isNamedOtherwise: true }),
      importance: Math.max(match.importance, LEAST_IMPORTANCE),
    })),
    isCorrected,
    isFinal: found[0] !== undefined && isFinal(found[0], isCorrected, query.text, gazetteer),
    suggestions: [...new Set(likely.flatMap((match) => placeName(match) ?? []))].slice(0, MAX_SUGGESTIONS),
  };
}
