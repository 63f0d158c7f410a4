import { createRequire } from 'node:module';
import { fold } from '../src/format/fold.ts';
import { nameKey } from '../src/format/name-key.ts';
import type { Area } from '../src/types.ts';
import { keysOfArea } from './area-names.ts';

const require = createRequire(import.meta.url);

const ISO_COUNTRIES: Record<string, { sub: Record<string, { name: string }> }> = require('iso-3166-2').data;

/** As newspapers and old addresses have them. Initials, such as N.Y., read as the postal code. */
const SHORT_FORMS: Record<string, string> = {
  'US-AL': 'ala',
  'US-AZ': 'ariz',
  'US-AR': 'ark',
  'US-CA': 'calif|cal|cali',
  'US-CO': 'colo',
  'US-CT': 'conn',
  'US-DE': 'del',
  'US-FL': 'fla',
  'US-IL': 'ill',
  'US-IN': 'ind',
  'US-KS': 'kan|kans',
  'US-MA': 'mass',
  'US-MI': 'mich',
  'US-MN': 'minn',
  'US-MS': 'miss',
  'US-MT': 'mont',
  'US-NE': 'neb|nebr',
  'US-NV': 'nev',
  'US-NM': 'n mex',
  'US-ND': 'n dak',
  'US-OK': 'okla',
  'US-OR': 'ore|oreg',
  'US-PA': 'penn|penna',
  'US-SD': 's dak',
  'US-TN': 'tenn',
  'US-TX': 'tex',
  'US-WA': 'wash',
  'US-WV': 'w va|wva',
  'US-WI': 'wis|wisc',
  'US-WY': 'wyo',
  'CA-AB': 'alta',
  'CA-MB': 'man',
  'CA-NL': 'nfld',
  'CA-ON': 'ont',
  'CA-QC': 'que|pq',
  'CA-SK': 'sask',
};

const LINKING_WORDS = /^(and|of|the|de|do|da|del|la|y|e)$/;

/** The keys that mean a region only after a town's name: its ISO 3166-2 code, its initials and its short forms. */
export function shortKeysOf(area: Area): string[] {
  const { countryCode, regionCode, regionName } = area;
  if (regionName === null) return [];
  if (regionCode) return SHORT_FORMS[`${countryCode}-${regionCode}`]?.split('|').map(nameKey) ?? [];

  const keys = keysOfArea(area);
  const isoCodes = Object.entries(ISO_COUNTRIES[countryCode]?.sub ?? {})
    .filter(([, { name }]) => keys.includes(nameKey(name)))
    .map(([code]) => code.slice(3).toLowerCase());
  const initials = keys.map((key) =>
    fold(key)
      .split(' ')
      .filter((word) => !LINKING_WORDS.test(word))
      .map((word) => word.charAt(0))
      .join(''),
  );
  return [...new Set([...isoCodes, ...initials])].filter((key) => /^[a-z]{2,}$/.test(key));
}
