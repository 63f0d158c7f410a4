import { NAME_KIND } from '../src/format/layout.ts';
import { nameKey } from '../src/format/name-key.ts';
import type { Place } from './place.ts';
import { withoutUmlauts } from './translations.ts';

export interface IndexEntry {
  key: string;
  town: number;
  kind: number;
}

const GERMAN_SPEAKING = new Set(['AT', 'CH', 'DE', 'LI']);

/** Spellings of a name that still differ after case and accents are removed. */
function spellings(name: string, countryCode: string): string[] {
  return [
    name,
    name.replace(/['‘’]/g, ' '), // Coeur d Alene
    name.replace(/\s*\(.*/, ''), // Halle, for Halle (Saale)
    ...name.split(' / '), // Donostia / San Sebastián
    GERMAN_SPEAKING.has(countryCode) ? withoutUmlauts(name) : name,
  ];
}

function translatedSpellings(name: string): string[] {
  // `Bruxelles (Uccle)` and `Croydon, London` say where a town is, and not what it is called.
  if (/[(,]/.test(name)) return [];
  // `Nouvelle-Orléans` needs no article, but `Havre` alone is in Montana.
  return [name, withoutUmlauts(name), name.replace(/^(El|La|Le) (?=.+[ -])/, '')];
}

function entriesOf({ name, aliases, translations, countryCode }: Place, town: number): IndexEntry[] {
  const ownKey = nameKey(name);
  const others = new Set([name, ...aliases].flatMap((each) => spellings(each, countryCode)));
  others.delete(name);
  const keys = [ownKey, ...[...others].map(nameKey)];
  const kindOf = (key: string): number =>
    key === ownKey ? NAME_KIND.own : keys.includes(key) ? NAME_KIND.alias : NAME_KIND.translation;
  return [...new Set([...keys, ...translations.flatMap(translatedSpellings).map(nameKey)])]
    .filter((key) => key !== '')
    .map((key) => ({ key, town, kind: kindOf(key) }));
}

/** Every name of every place, sorted for binary search. The sort is stable, so namesakes stay largest first. */
export function nameIndex(places: Place[]): IndexEntry[] {
  return places.flatMap(entriesOf).sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
}
