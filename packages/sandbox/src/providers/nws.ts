import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { parsePoint } from '../world/addresses.ts';
import type { StandIn } from './stand-in.ts';

/** Further than this from any town is the open sea. */
const COVERED_METRES = 200_000;

export const nws: StandIn = {
  id: 'nws',
  baseUrlSetting: 'NWS_BASE_URL',
  paths: /^\/alerts\/active$/,
  answer({ query, headers, world }) {
    if (!headers['user-agent']) return [403, 'Access denied'];
    const point = parsePoint(query.get('point') ?? '');
    const town = point && loadGazetteer().nearestTown(point, { withinMetres: COVERED_METRES });
    if (!point || town?.countryCode !== 'US') return [400, { title: 'Invalid Parameter' }];

    const features = world.alertsAt(point).map(({ event, severity, startsAt, endsAt }) => ({
      type: 'Feature',
      geometry: null,
      properties: {
        id: `${town.regionCode} ${event}`,
        event,
        severity,
        headline: `Simulated for ${town.regionName}, and not a real alert`,
        senderName: 'Sweater Weather sandbox',
        messageType: 'Alert',
        onset: new Date(startsAt).toISOString(),
        ends: new Date(endsAt).toISOString(),
      },
    }));
    return [200, { type: 'FeatureCollection', features }];
  },
};
