import Type, { type Static } from 'typebox';
import { Nullable } from './schema.ts';

export const LatLng = Type.Object({
  lat: Type.Number({ minimum: -90, maximum: 90 }),
  lng: Type.Number({ minimum: -180, maximum: 180 }),
});

export const Place = Type.Object({
  ...LatLng.properties,
  name: Type.String({ description: '`Cincinnati, OH` in the US, `Panama City, Panama` elsewhere' }),
  countryCode: Nullable(Type.String({ description: 'ISO 3166-1 alpha-2' })),
  timeZone: Type.String({ description: 'IANA name' }),
});
export type Place = Static<typeof Place>;

export const MAX_LOCATION_LENGTH = 200;

/** A place as a caller names it. */
export const LocationInput = Type.String({
  minLength: 1,
  maxLength: MAX_LOCATION_LENGTH,
  description: 'A place: `city, state`, `city, country`, a postcode, a street address or `lat,lng`',
  examples: ['cincinnati,oh'],
});
export type LocationInput = Static<typeof LocationInput>;
