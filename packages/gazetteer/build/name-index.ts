import { nameKey } from '../src/format/name-key.ts';
import type { Place } from './place.ts';

export interface IndexEntry {
  key: string;
  town: number;
  isAlias: boolean;
}

const GERMAN_SPEAKING = new Set(['AT', 'CH', 'DE', 'LI']);

/** Spellings of a name that still differ after case and accents are removed. */
function spellings(name: string, countryCode: string): string[] {
  return [
    name,
    name.replace(/['‘’]/g, ' '), // Coeur d Alene
    name.replace(/\s*\(.*/, ''), // Halle, for Halle (Saale)
    ...name.split(' / '), // Donostia / San Sebastián
    GERMAN_SPEAKING.has(countryCode) ? name.replace(/[äöü]/gi, '$&e') : name, // Muenchen
  ];
}

function entriesOf({ name, aliases, countryCode }: Place, town: number): IndexEntry[] {
  const ownKey = nameKey(name);
  const others = new Set([name, ...aliases].flatMap((each) => spellings(each, countryCode)));
  others.delete(name);
  return [...new Set([ownKey, ...[...others].map(nameKey)])]
    .filter((key) => key !== '')
    .map((key) => ({ key, town, isAlias: key !== ownKey }));
}

/** Every name of every place, sorted for binary search. The sort is stable, so namesakes stay largest first. */
export function nameIndex(places: Place[]): IndexEntry[] {
  return places.flatMap(entriesOf).sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
}
