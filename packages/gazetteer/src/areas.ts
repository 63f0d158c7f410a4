import { keysOfArea } from './area-names.ts';
import type { DataSet } from './data-set.ts';
import type { StoredArea } from './format/layout.ts';
import { keyOfWords } from './format/name-key.ts';
import type { Area } from './types.ts';

/** They have country codes of their own, but their addresses may end in `USA`. */
const US_TERRITORIES = new Set(['AS', 'GU', 'MP', 'PR', 'VI']);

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
  /** The areas that folded words can mean, as a region, a country, or a region and then its country. */
  describedBy(words: string[]): StoredArea[];
  /** Whether folded words are the start of such a description of an area, or of its country. */
  startsToDescribe(words: string[], area: StoredArea): boolean;
}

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
  const keysByArea = new Map<StoredArea, string[]>();
  const keysByCountry = new Map<string, string[]>();

  const areas = Array.from({ length: data.areas.length }, (_, row) => data.areas.at(row));
  for (const area of areas.sort(byLikelihood)) {
    const keys = keysOfArea(area);
    if (area.regionName === null) keysByCountry.set(area.countryCode, keys);
    else keysByArea.set(area, keys);
    for (const key of keys) areasByKey.set(key, [...(areasByKey.get(key) ?? []), area]);
  }

  const named = (key: string): StoredArea[] =>
    areasByKey.get(key) ?? areasByKey.get(key.replace(/^the /, '')) ?? [];

  function describedBy(words: string[]): StoredArea[] {
    const found = [...named(keyOfWords(words))];
    for (let split = 1; split < words.length; split++) {
      const countries = named(keyOfWords(words.slice(split)));
      const regions = named(keyOfWords(words.slice(0, split)));
      found.push(...regions.filter((region) => countries.some((country) => liesIn(region, country))));
    }
    return found;
  }

  function startsToDescribe(words: string[], area: StoredArea): boolean {
    const typed = words.join(' ');
    const countries = keysByCountry.get(area.countryCode) ?? [];
    const regions = keysByArea.get(area) ?? [];
    return (
      countries.some((country) => country.startsWith(typed)) ||
      regions.some((region) => countries.some((country) => `${region} ${country}`.startsWith(typed)))
    );
  }

  return { named, describedBy, startsToDescribe };
}
