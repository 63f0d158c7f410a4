import Type from 'typebox';
import { LatLng } from '../place.ts';
import { Provenance } from '../provenance.ts';
import { internalCall } from '../route.ts';
import { Instant } from '../schema.ts';
import { Weather } from '../weather.ts';

const { at, temperatureCelsius, condition } = Weather.properties;

/** The forecast hours at a point, in order, from the last hour on. They stop short of `until` if the forecast does. */
export const findHours = internalCall({
  service: 'weather',
  path: '/internal/find-hours',
  request: Type.Object({ point: LatLng, until: Instant }),
  reply: Type.Object({
    hours: Type.Array(Type.Object({ at, temperatureCelsius, condition })),
    provenance: Provenance,
  }),
});
