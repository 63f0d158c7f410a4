import { parsePoint } from '../world/addresses.ts';
import { type AreaAlert, cellOutline, countryAt, isInCell } from '../world/alerts.ts';
import type { FakeProvider, FakeResponse } from './fake-provider.ts';

const FILTERS = ['point', 'region_type', 'area', 'zone', 'region'];

const invalid = (detail: string): FakeResponse => [400, { title: 'Invalid Parameter', status: 400, detail }];

function toFeature({ event, severity, startsAt, endsAt, cell }: AreaAlert): object {
  return {
    type: 'Feature',
    geometry: cellOutline(cell),
    properties: {
      id: `${cell.lat},${cell.lng} ${event} ${startsAt}`,
      event,
      severity,
      headline: 'Simulated, and not a real alert',
      senderName: 'Sweater Weather sandbox',
      messageType: 'Alert',
      onset: new Date(startsAt).toISOString(),
      ends: new Date(endsAt).toISOString(),
    },
  };
}

export const nws: FakeProvider = {
  id: 'nws',
  baseUrlSetting: 'NWS_BASE_URL',
  paths: /^\/alerts\/active$/,
  answer({ query, headers, world }) {
    if (!headers['user-agent']) return [403, 'Access denied'];
    if (FILTERS.filter((name) => query.has(name)).length > 1)
      return invalid('The filters exclude one another');
    const point = parsePoint(query.get('point') ?? '');
    if (query.has('point') && (!point || countryAt(point) !== 'US'))
      return invalid('Parameter "point" is invalid: out of bounds');

    const alerts = world.alertsIn('US').filter(({ cell }) => !point || isInCell(point, cell));
    return [200, { type: 'FeatureCollection', features: alerts.map(toFeature) }];
  },
};
