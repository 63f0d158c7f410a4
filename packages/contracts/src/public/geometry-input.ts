import Type from 'typebox';
import { LatLng } from '../place.ts';

const Position = Type.Array(Type.Number(), {
  minItems: 2,
  maxItems: 4,
  description: '`[lng, lat]`. An altitude is ignored',
});

export const TrackInput = Type.Object(
  { type: Type.Literal('LineString'), coordinates: Type.Array(Position, { minItems: 2, maxItems: 2000 }) },
  {
    title: 'TrackInput',
    description:
      "Your own line in GeoJSON, in place of a router's. It needs `average_speed`. `origin` and `destination` default to its ends",
  },
);

export const AreaInput = Type.Object(
  {
    type: Type.Literal('Polygon'),
    coordinates: Type.Array(Type.Array(Position, { minItems: 4, maxItems: 200 }), {
      minItems: 1,
      maxItems: 5,
    }),
  },
  { title: 'Area', description: 'A GeoJSON Polygon' },
);

export const Pin = Type.Object(
  { ...LatLng.properties, title: Type.String({ maxLength: 60 }) },
  { title: 'Pin', description: 'A mark on the map. It is kept with a trip, and changes no plan' },
);
