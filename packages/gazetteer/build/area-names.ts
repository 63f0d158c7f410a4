import { nameKey } from '../src/format/name-key.ts';
import { countryName } from '../src/names.ts';
import type { Area } from '../src/types.ts';
import { regionIdOf } from './regions.ts';
import { LANGUAGES, translationsOf, withoutUmlauts } from './translations.ts';

const COUNTRY_ALIASES: Record<string, string[]> = {
  AE: ['UAE'],
  AT: ['Österreich'],
  AU: ['AUS'],
  BA: ['Bosnia'],
  BE: ['België', 'Belgique'],
  BR: ['Brasil'],
  CA: ['CAN'],
  CD: ['Democratic Republic of the Congo', 'DRC', 'Congo'],
  CG: ['Congo'],
  CH: ['Schweiz', 'Suisse', 'Svizzera'],
  CI: ['Ivory Coast'],
  CV: ['Cabo Verde'],
  CZ: ['Czech Republic', 'Česko'],
  DE: ['Deutschland'],
  DK: ['Danmark'],
  ES: ['España'],
  FI: ['Suomi'],
  GB: ['UK', 'Great Britain', 'Britain', 'GBR'],
  IE: ['Republic of Ireland', 'Éire'],
  IT: ['Italia'],
  JP: ['日本'],
  KR: ['Korea', 'Republic of Korea'],
  MK: ['Macedonia'],
  MM: ['Burma'],
  MO: ['Macao'],
  MX: ['MEX'],
  NL: ['Holland', 'Nederland'],
  NO: ['Norge'],
  PL: ['Polska'],
  RU: ['Russian Federation', 'Россия'],
  SE: ['Sverige'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TR: ['Turkey', 'Türkiye'],
  US: ['USA', 'United States of America'],
  VA: ['Vatican'],
  VI: ['Virgin Islands', 'USVI'],
  VN: ['Viet Nam'],
};

/** By the region's name in the data. */
const REGION_ALIASES: ReadonlyMap<string, string> = new Map([
  ['Bavaria', 'Bayern'],
  ['Catalonia', 'Catalunya'],
  ['Hesse', 'Hessen'],
  ['Lower Saxony', 'Niedersachsen'],
  ['New York', 'New York State'],
  ['Newfoundland and Labrador', 'Newfoundland'],
  ['North Rhine-Westphalia', 'Nordrhein-Westfalen'],
  ['Prince Edward Island', 'PEI'],
  ['Saxony', 'Sachsen'],
  ['Tuscany', 'Toscana'],
  ['Washington', 'Washington State'],
]);

const KIND_OF_REGION = /^(state|province) of | (province|region|state|county|prefecture|department|oblast)$/;

/** The keys of all the names and codes that an area goes by. */
export function keysOfArea({ countryCode, regionCode, regionName }: Area): string[] {
  if (regionName === null) {
    const names = [countryName(countryCode), ...(COUNTRY_ALIASES[countryCode] ?? [])].map(nameKey);
    return [...new Set([countryCode.toLowerCase(), ...names])];
  }
  const key = nameKey(regionName);
  const others = [regionCode, REGION_ALIASES.get(regionName)].flatMap((name) => (name ? nameKey(name) : []));
  return [...new Set([key, key.replace(KIND_OF_REGION, ''), ...others])];
}

/** What people say where neither CLDR nor GeoNames has it, by GeoNames' id. */
const EVERYDAY_TRANSLATIONS: Record<string, string[]> = {
  BY: ['Weißrussland'],
  CI: ['Elfenbeinküste', 'Costa de Marfil'],
  CZ: ['Tschechische Republik', 'República Checa', 'République tchèque'],
  GB: ['Großbritannien', 'Gran Bretaña', 'Grande-Bretagne'],
  MD: ['Moldawien'],
  NL: ['Hollande'],
  US: ['Vereinigte Staaten von Amerika', 'Estados Unidos de América', 'États-Unis d’Amérique', 'EEUU'],
  'US.LA': ['Luisiana'],
  'US.MO': ['Misuri'],
  'US.MS': ['Misisipi'],
  'US.TX': ['Tejas'],
};

const CLDR_NAMES = LANGUAGES.flatMap((language) =>
  (['long', 'short'] as const).map((style) => new Intl.DisplayNames(language, { type: 'region', style })),
);

/** GeoNames has `Kanton Wallis`, `Comunidad Autónoma de Andalucía` and `Principauté des Asturies`. */
const KINDS_IN_TRANSLATION = [
  /^(Autonome )?(Kanton|Provinz|Region|Republik|Woiwodschaft) /,
  /^(Cantón|Comunidad|Estado|Principado|Provincia|Región|Voivodato)( Autónoma| Foral)? del? (l[ao]s )?/,
  /^(Canton|Communauté|État|Principauté|Province|Région|Voïvodie)( autonome| Forale| libre)? (d[eu] |des |d[’'])/,
];

function translationsOfArea(area: Area): string[] {
  const id = area.regionName === null ? area.countryCode : regionIdOf(area);
  const names = [...translationsOf(id), ...(EVERYDAY_TRANSLATIONS[id] ?? [])];
  if (area.regionName !== null)
    return KINDS_IN_TRANSLATION.flatMap((kind) => names.map((name) => name.replace(kind, '')));
  const standard = CLDR_NAMES.flatMap((inLanguage) => inLanguage.of(id) ?? []);
  return [...names, ...standard, ...standard.map((name) => name.replace(/ \(.*/, ''))];
}

/** The keys of an area's German, Spanish and French names, where they are not among its own. */
export function translatedKeysOf(area: Area): string[] {
  const keys = translationsOfArea(area).flatMap((name) => [nameKey(name), nameKey(withoutUmlauts(name))]);
  const own = keysOfArea(area);
  // Two letters would be taken for a code: `RU` is Russia, and not the Reino Unido.
  return [...new Set(keys)].filter((key) => key.length > 2 && !own.includes(key));
}
