import { fold } from '@sweater-weather/gazetteer/format/fold';
import type { Area, Gazetteer } from '@sweater-weather/gazetteer/types';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import type { Candidate } from './candidate.ts';
import type { TextQuery } from './parse-location.ts';

const POSTCODE_WORDS = /\S*\d\S*/g;
const SAME_TOWN_METRES = 30_000;
/** Words of up to this length may be short forms, such as `Blvd`. */
const SHORT_FORM_LETTERS = 4;

function liesIn(candidate: Candidate, area: Area): boolean {
  if (candidate.countryCode !== area.countryCode) return false;
  // Only in the US do all providers spell regions alike.
  const isComparable = area.countryCode === 'US' && area.regionCode !== null && candidate.regionCode !== null;
  return !isComparable || candidate.regionCode === area.regionCode;
}

const isInRegion = (candidate: Candidate, { countryCode, regionName }: Area): boolean =>
  candidate.countryCode === countryCode && candidate.regionName === regionName;

/** The words at the end of a text that narrow it to a region or a country: `OH`, or `OH` and `USA`. */
export function qualifiersOf(text: string, gazetteer: Gazetteer): string[] {
  const parts = text.split(',').slice(1);
  const words = parts.map((part) => part.replace(POSTCODE_WORDS, '').trim()).filter(Boolean);
  const endsInCountry = gazetteer.areasNamed(words.at(-1) ?? '').some((area) => area.regionName === null);
  return words.slice(endsInCountry ? -2 : -1);
}

/** The US states that a text's qualifiers can stand for. */
export const usStatesIn = (text: string, gazetteer: Gazetteer): Area[] =>
  qualifiersOf(text, gazetteer)
    .flatMap((word) => gazetteer.areasNamed(word))
    .filter(({ countryCode, regionCode }) => countryCode === 'US' && regionCode);

function agreesWith(candidate: Candidate, qualifier: string, gazetteer: Gazetteer): boolean {
  const areas = gazetteer.areasNamed(qualifier);
  const shortened = gazetteer.regionsShortenedTo(qualifier);
  if (
    areas.some((area) => liesIn(candidate, area)) ||
    shortened.some((region) => isInRegion(candidate, region))
  )
    return true;
  if (areas.length === 0 && !shortened.some(({ regionCode }) => regionCode)) return true;
  // "Washington" can be the city of an address, and "PR" a state to one provider and a country to another.
  const ownNames = [candidate.city, candidate.regionCode, candidate.regionName];
  return ownNames.some((name) => name !== null && fold(name) === fold(qualifier));
}

/** Whether a text with no comma is a candidate's street and then its town: `Bourbon Street New Orleans`. */
function isStreetAndTown(candidate: Candidate, text: string, gazetteer: Gazetteer): boolean {
  const words = fold(text).split(' ');
  const street = fold(candidate.street ?? '').split(' ');
  const isOfStreet = (word: string, index: number): boolean =>
    street.includes(word) || (index > 0 && word.length <= SHORT_FORM_LETTERS);
  const isItsTown = (name: string): boolean =>
    name === fold(candidate.city ?? '') ||
    gazetteer.find(name).some((town) => town.city && distanceMetres(town, candidate) < SAME_TOWN_METRES);
  return words.some(
    (_, split) =>
      split > 0 && words.slice(0, split).every(isOfStreet) && isItsTown(words.slice(split).join(' ')),
  );
}

/** Geocoders answer nonsense with whatever they can: a street abroad, or just the state or country. */
function isWhatWasAsked(candidate: Candidate, text: string, gazetteer: Gazetteer): boolean {
  switch (candidate.quality) {
    case 'address':
    case 'street':
      return /[,\d]/.test(text) || isStreetAndTown(candidate, text, gazetteer);
    case 'region':
    case 'country': {
      const named = [...gazetteer.areasNamed(text), ...gazetteer.find(text)];
      return named.some((area) => liesIn(candidate, area));
    }
    default:
      return true;
  }
}

/** Keeps the candidates that a query can mean. A state or country that it gives is never overruled. */
export function plausibleCandidates(
  candidates: Candidate[],
  query: TextQuery,
  gazetteer: Gazetteer,
): Candidate[] {
  const { text, countryCode } = query;
  const qualifiers = qualifiersOf(text, gazetteer);
  return candidates.filter(
    (candidate) =>
      (!countryCode || candidate.countryCode === countryCode) &&
      isWhatWasAsked(candidate, text, gazetteer) &&
      qualifiers.every((qualifier) => agreesWith(candidate, qualifier, gazetteer)),
  );
}
