import { DAY_MS } from '@sweater-weather/geo/time';

/** The credit that every service built on OpenStreetMap's data has to carry. */
export const OSM_CREDIT = {
  credit: '© OpenStreetMap contributors',
  url: 'https://www.openstreetmap.org/copyright',
};

/** Its licence sets no limit, and towns and roads change slowly. */
export const OSM_STALE_TTL_MS: number = 7 * DAY_MS;
