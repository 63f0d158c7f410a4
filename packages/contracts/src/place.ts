import Type, { type Static } from 'typebox';
import { Nullable, StringEnum } from './schema.ts';

export const LatLng = Type.Object(
  {
    lat: Type.Number({ minimum: -90, maximum: 90 }),
    lng: Type.Number({ minimum: -180, maximum: 180 }),
  },
  { title: 'LatLng' },
);

export const Place = Type.Object({
  ...LatLng.properties,
  name: Type.String({ description: '`Cincinnati, OH` in the US, `Panama City, Panama` elsewhere' }),
  town: Nullable(Type.String()),
  regionName: Nullable(Type.String()),
  countryCode: Nullable(Type.String({ description: 'ISO 3166-1 alpha-2' })),
  timeZone: Type.String({ description: 'IANA name' }),
});
export type Place = Static<typeof Place>;

export const MAX_LOCATION_LENGTH = 200;
const MAX_LINK_LENGTH = 2000;

const FORMS =
  '`city, state`, `city, country`, a postcode, a street address, an airport or coordinates, in up to 200 characters; or a map link';

/** A place as a caller names it in a parameter. */
export const LocationText = Type.String({
  minLength: 1,
  maxLength: MAX_LINK_LENGTH,
  description: `A place: ${FORMS}; or a location object as JSON text`,
  examples: ['cincinnati,oh'],
});

const DEGREES = String.raw`\s*[+-]?\d+(\.\d+)?\s*`;

export const NearQuery = Type.Object({
  near: Type.Optional(
    Type.String({
      pattern: `^${DEGREES},${DEGREES}$`,
      maxLength: 60,
      description: 'Where the user is, as lat,lng. Namesakes near it rank higher',
      examples: ['39.7,-105.0'],
    }),
  ),
});

const AddressField = Type.Optional(Nullable(Type.String({ maxLength: MAX_LOCATION_LENGTH })));

export const LocationObject = Type.Object({
  street: AddressField,
  city: AddressField,
  county: AddressField,
  state: AddressField,
  country: AddressField,
  postalCode: AddressField,
  adminArea5: AddressField,
  adminArea4: AddressField,
  adminArea3: AddressField,
  adminArea1: AddressField,
  latLng: Type.Optional(LatLng),
  type: Type.Optional(
    StringEnum(['s', 'v'], { description: "As a trip's stop: `s` stops, `v` passes through" }),
  ),
});
export type LocationObject = Static<typeof LocationObject>;

/** A place as a caller names it in a body. */
export const LocationInput = Type.Unsafe<string | LocationObject>({
  ...LocationText,
  title: 'Location',
  type: ['string', 'object'],
  properties: LocationObject.properties,
  description: `A place: ${FORMS}; or an object, where adminArea5, 4, 3 and 1 mean city, county, state and country`,
});
export type LocationInput = Static<typeof LocationInput>;
