import type { Area } from './types.ts';

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });

/** Where the standard name is not what people say: it has `Hong Kong SAR China` and `Congo - Kinshasa`. */
const EVERYDAY_NAMES: ReadonlyMap<string, string> = new Map([
  ['CC', 'Cocos Islands'],
  ['CD', 'DR Congo'],
  ['CG', 'Republic of the Congo'],
  ['HK', 'Hong Kong'],
  ['MM', 'Myanmar'],
  ['MO', 'Macau'],
  ['PS', 'Palestine'],
]);

/** The short English name for an ISO 3166-1 alpha-2 code. Anything else comes back as it is. */
export function countryName(countryCode: string): string {
  if (!/^[a-z]{2}$/i.test(countryCode)) return countryCode;
  const code = countryCode.toUpperCase();
  return EVERYDAY_NAMES.get(code) ?? COUNTRY_NAMES.of(code)?.replace(' & ', ' and ') ?? code;
}

/** `Cincinnati, OH` in the US and `Panama City, Panama` elsewhere, or as much of that as is known. */
export function placeName(parts: { city: string | null } & Partial<Area>): string | null {
  const { city, countryCode, regionCode, regionName } = parts;
  const country = countryCode ? countryName(countryCode) : null;
  const state = regionCode || regionName;
  const names = city
    ? [city, countryCode?.toUpperCase() === 'US' ? state || country : country || state]
    : [regionName || regionCode, country];
  return names.filter(Boolean).join(', ') || null;
}
