import Type, { type Static } from 'typebox';
import { LocationInput, LocationObject, LocationText, NearQuery } from '../place.ts';
import { Source } from '../provenance.ts';
import { publicRoute } from '../route.ts';
import { Nullable, StringEnum } from '../schema.ts';
import { Problem, Unstored } from './document.ts';
import { ApiKeyField } from './fields.ts';

const Credits = Type.Object({ sources: Type.Array(Source) }, { title: 'Credits' });

const placeFields = {
  name: Type.String({ examples: ['Denver, CO'] }),
  lat: Type.Number(),
  lng: Type.Number(),
  time_zone: Type.String({ examples: ['America/Denver'] }),
};

export const suggestPlaces = publicRoute({
  operationId: 'suggestPlaces',
  method: 'GET',
  path: '/api/v1/places',
  service: 'location',
  access: 'anyone',
  summary: 'Suggest places while typing',
  description:
    'The likeliest towns for a text so far, from the bundled gazetteer. A country or a state comes first once its whole name is typed. It calls no provider.',
  query: Type.Object({
    q: Type.String({ minLength: 1, maxLength: 200, examples: ['cinc'] }),
    limit: Type.Integer({ minimum: 1, maximum: 25, default: 10 }),
    ...NearQuery.properties,
  }),
  status: 200,
  reply: Type.Object({
    data: Type.Array(Unstored('place', Type.Object(placeFields, { title: 'PlaceAttributes' }))),
    meta: Credits,
  }),
});

export const Quality = StringEnum(
  ['address', 'landmark', 'street', 'postcode', 'neighbourhood', 'city', 'county', 'region', 'country'],
  { title: 'MatchQuality', description: 'How fine the match is' },
);
export type Quality = Static<typeof Quality>;

const AddressField = Nullable(Type.String());

export const CandidateAttributes = Type.Object(
  {
    ...placeFields,
    street: AddressField,
    city: AddressField,
    county: AddressField,
    state: Nullable(
      Type.String({ description: 'The postal code in the US, and elsewhere the name where known' }),
    ),
    country: Nullable(Type.String({ description: 'ISO 3166-1 alpha-2' })),
    postcode: AddressField,
    quality: Quality,
    quality_code: Nullable(Type.String({ description: "MapQuest's `geocodeQualityCode`" })),
    display_lat: Nullable(
      Type.Number({ description: 'Where to draw it, if the provider tells that apart from where to drive' }),
    ),
    display_lng: Nullable(Type.Number()),
    side_of_street: Nullable(
      Type.String({ description: '`left`, `right` or `none`, where the provider says' }),
    ),
  },
  { title: 'CandidateAttributes' },
);
export type CandidateAttributes = Static<typeof CandidateAttributes>;

export const geocode = publicRoute({
  operationId: 'geocode',
  method: 'GET',
  path: '/api/v1/geocode',
  service: 'location',
  access: 'anyone',
  summary: 'Find the candidates for a location',
  description: 'Best first. Given `lat,lng`, it returns the address there.',
  query: Type.Object({ location: LocationText, ...NearQuery.properties }),
  status: 200,
  reply: Type.Object({ data: Type.Array(Unstored('location', CandidateAttributes)), meta: Credits }),
  otherFormats: ['application/xml', 'text/xml'],
  errors: { 404: 'No such place' },
});

export const GeocodeResult = Type.Object(
  {
    index: Type.Integer({ description: 'The position in `locations`, from 0' }),
    candidates: Type.Array(CandidateAttributes),
    error: Nullable(Problem),
  },
  { title: 'GeocodeResult' },
);
export type GeocodeResult = Static<typeof GeocodeResult>;

const LocationsXml = Type.Array(
  Type.Object(LocationObject.properties, {
    title: 'LocationXml',
    xml: { name: 'location' },
    description: 'Its fields as elements or attributes. It may instead hold a place as text',
  }),
  { xml: { name: 'locations', wrapped: true }, minItems: 1, maxItems: 100 },
);

export const geocodeMany = publicRoute({
  operationId: 'geocodeMany',
  method: 'POST',
  path: '/api/v1/geocode',
  service: 'location',
  access: 'user',
  rateLimit: 'heavy',
  isBulk: true,
  summary: 'Find the candidates for up to 100 locations',
  description:
    'One result for each location, in order. A bad entry has an `error`, and does not fail the others. ' +
    'As XML, the body is `<locations><location><street>…` or one `<location>`, with no DTD.',
  body: Type.Object(
    {
      // Entries are validated one by one later, so that a bad one does not fail the batch.
      locations: Type.Optional(
        Type.Array(Type.Unknown({ description: (LocationInput as { description?: string }).description }), {
          minItems: 1,
          maxItems: 100,
        }),
      ),
      location: Type.Optional(Type.Unknown({ description: 'A single location, in place of `locations`' })),
      api_key: ApiKeyField,
    },
    { examples: [{ locations: ['Denver, CO', { city: 'Boston', state: 'MA' }] }] },
  ),
  xmlBody: LocationsXml,
  status: 200,
  reply: Type.Object({ data: Type.Array(Unstored('geocode', GeocodeResult)), meta: Credits }),
  otherFormats: ['application/xml', 'text/xml'],
  timeoutMs: 30_000,
});
