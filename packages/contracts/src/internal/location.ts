import Type, { type Static } from 'typebox';
import { LatLng, LocationInput, Place } from '../place.ts';
import { Provenance } from '../provenance.ts';
import { internalCall } from '../route.ts';
import { Nullable } from '../schema.ts';

export const PlaceMiss = Type.Union([
  Type.Object({ outcome: Type.Literal('unknown') }),
  Type.Object({ outcome: Type.Literal('malformed'), reason: Type.String() }),
]);
export type PlaceMiss = Static<typeof PlaceMiss>;

export const findPlace = internalCall({
  service: 'location',
  path: '/internal/find-place',
  request: Type.Object({ location: LocationInput }),
  reply: Type.Union([
    Type.Object({ outcome: Type.Literal('found'), place: Place, provenance: Provenance }),
    PlaceMiss,
  ]),
});

export const Drive = Type.Object({ driveSeconds: Type.Number(), distanceMetres: Type.Number() });
export type Drive = Static<typeof Drive>;

export const findDrive = internalCall({
  service: 'location',
  path: '/internal/find-drive',
  request: Type.Object({ origin: LatLng, destination: LatLng }),
  reply: Type.Object({
    /** Null where no road joins the two. */
    drive: Nullable(Drive),
    provenance: Provenance,
  }),
});
