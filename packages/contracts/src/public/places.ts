import Type, { type Static } from 'typebox';
import { LocationInput, LocationText } from '../place.ts';
import { Source } from '../provenance.ts';
import { publicRoute } from '../route.ts';
import { Nullable, OneOfWords } from '../schema.ts';
import { Problem, Unstored } from './document.ts';
import { ApiKeyField } from './fields.ts';

const Credits = Type.Object({ sources: Type.Array(Source) });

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
  description: 'The likeliest towns for a text so far, from the bundled gazetteer. It calls no provider.',
  query: Type.Object({
    q: Type.String({ minLength: 1, maxLength: 200, examples: ['cinc'] }),
    limit: Type.Integer({ minimum: 1, maximum: 25, default: 10 }),
  }),
  status: 200,
  reply: Type.Object({ data: Type.Array(Unstored('place', Type.Object(placeFields))), meta: Credits }),
});

export const Quality = OneOfWords(
  ['address', 'landmark', 'street', 'postcode', 'neighbourhood', 'city', 'county', 'region', 'country'],
  { description: 'How fine the match is' },
);
export type Quality = Static<typeof Quality>;

const Part = Nullable(Type.String());

export const CandidateAttributes = Type.Object({
  ...placeFields,
  street: Part,
  city: Part,
  county: Part,
  state: Nullable(
    Type.String({ description: 'The postal code in the US, and elsewhere the name where known' }),
  ),
  country: Nullable(Type.String({ description: 'ISO 3166-1 alpha-2' })),
  postcode: Part,
  quality: Quality,
});
export type CandidateAttributes = Static<typeof CandidateAttributes>;

export const geocode = publicRoute({
  operationId: 'geocode',
  method: 'GET',
  path: '/api/v1/geocode',
  service: 'location',
  access: 'anyone',
  summary: 'Find the candidates for a location',
  description: 'Best first. Given `lat,lng`, it returns the address there.',
  query: Type.Object({ location: LocationText }),
  status: 200,
  reply: Type.Object({ data: Type.Array(Unstored('location', CandidateAttributes)), meta: Credits }),
  refusals: { 404: 'No such place' },
});

export const GeocodeResult = Type.Object({
  index: Type.Integer({ description: 'The position in `locations`, from 0' }),
  candidates: Type.Array(CandidateAttributes),
  error: Nullable(Problem),
});
export type GeocodeResult = Static<typeof GeocodeResult>;

export const geocodeMany = publicRoute({
  operationId: 'geocodeMany',
  method: 'POST',
  path: '/api/v1/geocode',
  service: 'location',
  access: 'user',
  allowance: 'heavy',
  summary: 'Find the candidates for up to 100 locations',
  description:
    'One result for each location, in order. A bad entry has an `error`, and does not fail the others. ' +
    'As XML, the body is `<locations><location><street>…`, with no DTD.',
  body: Type.Object(
    {
      // Any entry passes here, so that each can be refused by itself.
      locations: Type.Array(
        Type.Unknown({ description: (LocationInput as { description?: string }).description }),
        {
          minItems: 1,
          maxItems: 100,
        },
      ),
      api_key: ApiKeyField,
    },
    { examples: [{ locations: ['Denver, CO', { city: 'Boston', state: 'MA' }] }] },
  ),
  takesXml: true,
  status: 200,
  reply: Type.Object({ data: Type.Array(Unstored('geocode', GeocodeResult)), meta: Credits }),
  otherFormats: ['application/xml', 'text/xml'],
  budgetMs: 30_000,
});
