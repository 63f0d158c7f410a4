import { readFileSync } from 'node:fs';

/** The product's languages besides English, in the order of the file's columns. */
export const LANGUAGES = ['de', 'es', 'fr'] as const;

export const TRANSLATIONS_FILE: URL = new URL('../data/translations.tsv', import.meta.url);

let namesById: Map<string, string[]> | undefined;

function readNames(): Map<string, string[]> {
  const [, ...rows] = readFileSync(TRANSLATIONS_FILE, 'utf8').split('\n');
  return new Map(rows.map((row) => row.split('\t')).map(([id = '', ...names]) => [id, names]));
}

/** By GeoNames' id of a town, a region or a country: `2643743`, `US.CA`, `GB`. */
export function translationsOf(id: string): string[] {
  namesById ??= readNames();
  return namesById.get(id)?.filter(Boolean) ?? [];
}

/** As German is typed on a keyboard that lacks its letters: Muenchen. */
export const withoutUmlauts = (name: string): string => name.replace(/[äöü]/gi, '$&e');
