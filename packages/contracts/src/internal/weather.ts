import Type, { type Static } from 'typebox';
import { LatLng } from '../place.ts';
import { Provenance } from '../provenance.ts';
import { internalCall } from '../route.ts';
import { Weather } from '../weather.ts';

export const HourSummary = Type.Pick(Weather, ['at', 'temperatureCelsius', 'condition']);
export type HourSummary = Static<typeof HourSummary>;

/** The forecast hours at a point, in order, from the present one on. */
export const findHours = internalCall({
  service: 'weather',
  path: '/internal/find-hours',
  request: Type.Object({ point: LatLng }),
  reply: Type.Object({ hours: Type.Array(HourSummary), provenance: Provenance }),
});
