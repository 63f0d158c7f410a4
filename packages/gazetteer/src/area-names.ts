import { nameKey } from './format/name-key.ts';
import { countryName } from './names.ts';
import type { Area } from './types.ts';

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
