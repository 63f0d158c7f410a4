import { DAY_MS } from '@sweater-weather/geo/time';
import type { Candidate } from '../places/candidate.ts';

/** The credit that every service built on OpenStreetMap's data has to carry. */
export const OSM_CREDIT = {
  credit: '© OpenStreetMap contributors',
  url: 'https://www.openstreetmap.org/copyright',
};

/** Its licence sets no limit, and towns and roads change slowly. */
export const OSM_STALE_TTL_MS: number = 7 * DAY_MS;

const FEATURES: [tag: RegExp, Candidate['prominence']][] = [
  [/^(boundary=national_park|place=(state|province|archipelago)|natural=(volcano|mountain_range))$/, 'major'],
  [
    /^(boundary=protected_area|leisure=nature_reserve|place=(island|region)|natural=(peak|valley|massif|glacier|peninsula|desert|gorge))$/,
    'minor',
  ],
];

/** How prominent a park, mountain, island or region is, by its main tag and its name. */
export function prominenceOf(
  key: string | undefined,
  value: string | undefined,
  name = '',
): Candidate['prominence'] {
  const prominence = FEATURES.find(([tag]) => tag.test(`${key}=${value}`))?.[1];
  return (prominence || value === 'park') && /national park/i.test(name) ? 'major' : prominence;
}
