import type { DataSet } from './data-set.ts';
import type { StoredArea } from './format/layout.ts';
import { keyOfWords, withoutSpaces } from './format/name-key.ts';
import { slipCounter } from './slips.ts';
import type { Area } from './types.ts';

/** They have country codes of their own, but their addresses may end in `USA`. */
const US_TERRITORIES = new Set(['AS', 'GU', 'MP', 'PR', 'VI']);

const MIN_LETTERS_FOR_SLIP = 5;

export const isUsState = (area: Area): boolean => area.countryCode === 'US' && area.regionName !== null;

/** Whether a name is likelier to mean this area than a town: true of Colorado, but not of most provinces. */
export function isWellKnown(area: Area): boolean {
  return area.regionName === null || area.regionCode !== null || area.countryCode === 'GB';
}

export function contains(outer: Area, inner: Area): boolean {
  return (
    outer.countryCode === inner.countryCode &&
    (outer.regionName === null || outer.regionName === inner.regionName)
  );
}

export interface AreaIndex {
  /** Likeliest first. */
  named(key: string): StoredArea[];
  shortenedTo(key: string): StoredArea[];
  /** The states and countries whose name is one slip from folded words, or differs only in its spaces. */
  misspeltAs(words: string[]): StoredArea[];
  /** The areas that folded words can mean, as a region, a country, or a region and then its country. */
  describedBy(words: string[]): StoredArea[];
  /** Whether folded words are the start of such a description of an area, or of its country. */
  startsToDescribe(words: string[], area: StoredArea): boolean;
}

const keysOf = (area: StoredArea): string[] => [...area.keys, ...area.translatedKeys];

function byLikelihood(a: StoredArea, b: StoredArea): number {
  return (
    Number(isUsState(b)) - Number(isUsState(a)) ||
    Number(b.regionName === null) - Number(a.regionName === null) ||
    Number(isWellKnown(b)) - Number(isWellKnown(a)) ||
    b.population - a.population
  );
}

function liesIn(inner: Area, outer: Area): boolean {
  if (outer.regionName !== null) return false;
  if (outer.countryCode === 'US' && US_TERRITORIES.has(inner.countryCode)) return true;
  return inner.regionName !== null && contains(outer, inner);
}

export function indexAreas(data: DataSet): AreaIndex {
  const areasByKey = new Map<string, StoredArea[]>();
  const areasByShortKey = new Map<string, StoredArea[]>();
  const keysByCountry = new Map<string, string[]>();

  const areas = Array.from({ length: data.areas.length }, (_, row) => data.areas.at(row));
  for (const area of areas.sort(byLikelihood)) {
    const keys = keysOf(area);
    if (area.regionName === null) keysByCountry.set(area.countryCode, keys);
    for (const key of keys) areasByKey.set(key, [...(areasByKey.get(key) ?? []), area]);
    for (const key of area.shortKeys) areasByShortKey.set(key, [...(areasByShortKey.get(key) ?? []), area]);
  }

  const named = (key: string): StoredArea[] =>
    areasByKey.get(key) ?? areasByKey.get(key.replace(/^the /, '')) ?? [];

  const shortenedTo = (key: string): StoredArea[] => areasByShortKey.get(key) ?? [];
  const qualifiedBy = (words: string[]): StoredArea[] => [
    ...named(keyOfWords(words)),
    ...shortenedTo(keyOfWords(words)),
  ];
  const wellKnownKeys = [...areasByKey].filter(
    ([key, [area]]) => key.length >= MIN_LETTERS_FOR_SLIP && area && isWellKnown(area),
  );

  function misspeltAs(words: string[]): StoredArea[] {
    const typed = withoutSpaces(keyOfWords(words));
    if (typed.length < MIN_LETTERS_FOR_SLIP) return [];
    const countSlips = slipCounter(typed, 1);
    return wellKnownKeys.flatMap(([key, found]) => (countSlips(withoutSpaces(key)) <= 1 ? found : []));
  }

  function describedBy(words: string[]): StoredArea[] {
    const found = qualifiedBy(words);
    for (let split = 1; split < words.length; split++) {
      const countries = named(keyOfWords(words.slice(split)));
      const regions = qualifiedBy(words.slice(0, split));
      found.push(...regions.filter((region) => countries.some((country) => liesIn(region, country))));
    }
    return found;
  }

  function startsToDescribe(words: string[], area: StoredArea): boolean {
    const typed = words.join(' ');
    const countries = keysByCountry.get(area.countryCode) ?? [];
    const regions = area.regionName === null ? [] : keysOf(area);
    return (
      countries.some((country) => country.startsWith(typed)) ||
      regions.some((region) => countries.some((country) => `${region} ${country}`.startsWith(typed)))
    );
  }

  return { named, shortenedTo, misspeltAs, describedBy, startsToDescribe };
}
