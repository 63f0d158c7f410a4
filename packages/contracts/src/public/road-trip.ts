import Type, { type Static } from 'typebox';
import { LocationInput } from '../place.ts';
import { publicRoute } from '../route.ts';
import { Unstored } from './document.ts';
import { ApiKeyField, Condition, DisplayQuery, Temperature } from './fields.ts';

export const RoadTripDocument = Type.Object({
  data: Unstored(
    'roadtrip',
    Type.Object(
      {
        start_city: Type.String({ examples: ['Cincinnati, OH'] }),
        end_city: Type.String({ examples: ['Chicago, IL'] }),
        travel_time: Type.String({
          description: 'Hours, which run past 24, minutes and seconds; or `impossible route`',
          examples: ['04:40:45'],
        }),
        weather_at_eta: Type.Object(
          {
            datetime: Type.Optional(Type.String({ examples: ['2023-04-07 23:00'] })),
            temperature: Type.Optional(Temperature),
            condition: Type.Optional(Condition),
          },
          {
            description: 'The forecast hour nearest to arrival. Empty with no route, or beyond the forecast',
          },
        ),
      },
      { title: 'RoadTripAttributes' },
    ),
  ),
  meta: Type.Optional(Type.Object({ warnings: Type.Array(Type.String()) }, { title: 'Warnings' })),
});
export type RoadTripDocument = Static<typeof RoadTripDocument>;

export const createRoadTrip = publicRoute({
  operationId: 'createRoadTrip',
  method: 'POST',
  path: '/api/v1/road_trip',
  service: 'trips',
  access: 'api-key',
  isCacheable: true,
  summary: 'How long a drive takes, and the weather on arrival',
  description: 'For a drive that starts now. Nothing is stored.',
  query: DisplayQuery,
  body: Type.Object(
    { origin: LocationInput, destination: LocationInput, api_key: ApiKeyField, ...DisplayQuery.properties },
    { examples: [{ origin: 'Cincinnati,OH', destination: 'Chicago,IL' }] },
  ),
  status: 200,
  reply: RoadTripDocument,
  // Only a wait in the router's queue can use this long.
  timeoutMs: 11_000,
  errors: { 422: 'The origin or the destination is no known place' },
});
