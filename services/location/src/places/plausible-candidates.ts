import { fold } from '@sweater-weather/gazetteer/format/fold';
import type { Area, Gazetteer } from '@sweater-weather/gazetteer/types';
import type { Candidate } from './candidate.ts';
import type { TextQuery } from './parse-location.ts';

const POSTCODE_WORDS = /\S*\d\S*/g;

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

/** Geocoders answer nonsense with whatever they can: a street abroad, or just the state or country. */
function isWhatWasAsked(candidate: Candidate, text: string, gazetteer: Gazetteer): boolean {
  switch (candidate.quality) {
    case 'address':
    case 'street':
      return /[,\d]/.test(text);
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
