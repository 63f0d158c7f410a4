import Type, { type Static } from 'typebox';
import { HourSeries } from '../hour-series.ts';
import { LatLng } from '../place.ts';
import { Provenance } from '../provenance.ts';
import { internalCall } from '../route.ts';
import { Instant, Nullable } from '../schema.ts';
import { Alert, Weather } from '../weather.ts';

export const HourSummary = Type.Pick(Weather, ['at', 'temperatureCelsius', 'condition']);
export type HourSummary = Static<typeof HourSummary>;

/** The forecast hours at a point, in order, from the present one to `until` or beyond, where any provider reaches. */
export const findHours = internalCall({
  service: 'weather',
  path: '/internal/find-hours',
  request: Type.Object({ point: LatLng, until: Instant }),
  reply: Type.Object({ hours: Type.Array(HourSummary), provenance: Provenance }),
});

/** The official alerts at each of some points in the US. Null for a point means that they could not be had. */
export const findAlerts = internalCall({
  service: 'weather',
  path: '/internal/find-alerts',
  request: Type.Object({ points: Type.Array(LatLng) }),
  reply: Type.Object({ alerts: Type.Array(Nullable(Type.Array(Alert))), provenance: Provenance }),
});

/** The whole forecast at each of some points. Null for a point means that no provider had one. */
export const findSeries = internalCall({
  service: 'weather',
  path: '/internal/find-series',
  request: Type.Object({ points: Type.Array(LatLng) }),
  reply: Type.Object({ series: Type.Array(Nullable(HourSeries)), provenance: Provenance }),
});
