import Type, { type Static } from 'typebox';
import { LatLng, LocationInput, Place } from '../place.ts';
import { Provenance } from '../provenance.ts';
import { internalCall } from '../route.ts';
import { Nullable } from '../schema.ts';
import { Avoidable, Survey, Track } from '../track.ts';

export const PlaceMiss = Type.Union([
  Type.Object({ outcome: Type.Literal('unknown'), suggestions: Type.Optional(Type.Array(Type.String())) }),
  Type.Object({ outcome: Type.Literal('malformed'), reason: Type.String() }),
  Type.Object({ outcome: Type.Literal('too_long') }),
]);
export type PlaceMiss = Static<typeof PlaceMiss>;

/** Why the place taken may not be the one meant. */
export const Doubt = Type.Object({
  /** The place taken, with its region where its name has none. */
  taken: Type.String(),
  runnerUp: Nullable(Type.String()),
  /** A geocoder that might know better could not be asked. */
  isGuess: Type.Boolean(),
  /** What was asked for, where the place taken has another name. */
  typed: Type.Optional(Type.String()),
  /** A link's own place could not be found, so this is the middle of its map. */
  isViewOnly: Type.Optional(Type.Boolean()),
});
export type Doubt = Static<typeof Doubt>;

export const FoundPlace = Type.Object({ place: Place, doubt: Type.Optional(Doubt), provenance: Provenance });
export type FoundPlace = Static<typeof FoundPlace>;

/** One place, or the places of a trip in their order, where each helps to tell which namesake the others are. */
export const findPlaces = internalCall({
  service: 'location',
  path: '/internal/find-places',
  request: Type.Object({ locations: Type.Array(LocationInput), near: Type.Optional(LatLng) }),
  reply: Type.Object({
    results: Type.Array(
      Type.Union([Type.Object({ outcome: Type.Literal('found'), ...FoundPlace.properties }), PlaceMiss]),
    ),
  }),
});

export const Drive = Type.Object({ driveSeconds: Type.Number(), distanceMetres: Type.Number() });
export type Drive = Static<typeof Drive>;

export const findDrive = internalCall({
  service: 'location',
  path: '/internal/find-drive',
  request: Type.Object({
    origin: LatLng,
    destination: LatLng,
    /** How long the routers may take, not counting the wait for a turn. */
    patienceMs: Type.Optional(Type.Number()),
  }),
  reply: Type.Object({
    /** Null where no road joins the two. */
    drive: Nullable(Drive),
    provenance: Provenance,
  }),
});

export const findTrack = internalCall({
  service: 'location',
  path: '/internal/find-track',
  request: Type.Object({ waypoints: Type.Array(LatLng, { minItems: 2 }), avoid: Type.Array(Avoidable) }),
  reply: Type.Object({
    /** Null where no road joins the waypoints. */
    track: Nullable(Track),
    provenance: Provenance,
  }),
});

/** A caller's own line as a route, driven at one speed, which passes the stops where it comes nearest to them. */
export const followLine = internalCall({
  service: 'location',
  path: '/internal/follow-line',
  request: Type.Object({
    line: Type.Array(LatLng, { minItems: 2 }),
    waypoints: Type.Array(LatLng, { minItems: 2 }),
    metresPerSecond: Type.Number(),
  }),
  reply: Type.Object({ track: Track, provenance: Provenance }),
});

/** The router's other ways between two points, without its first choice. */
export const findAlternatives = internalCall({
  service: 'location',
  path: '/internal/find-alternatives',
  request: Type.Object({ origin: LatLng, destination: LatLng, avoid: Type.Array(Avoidable) }),
  reply: Type.Object({ tracks: Type.Array(Track), provenance: Provenance }),
});

/** The top of a climb. It has a name only where its road bears the name of a pass. */
export const Summit = Type.Object({
  ...LatLng.properties,
  metres: Type.Number(),
  name: Nullable(Type.String()),
});
export type Summit = Static<typeof Summit>;

/** The road's height about every kilometre, in two columns. A tunnel has no rows. */
export const HeightProfile = Type.Object({
  metres: Type.Array(Type.Number()),
  heightMetres: Type.Array(Type.Number()),
});
export type HeightProfile = Static<typeof HeightProfile>;

/** A track's summits, from the elevation tiles that are cached or that arrive within the call's time. */
export const findSummits = internalCall({
  service: 'location',
  path: '/internal/find-summits',
  request: Type.Object({ survey: Survey, isCachedOnly: Type.Boolean() }),
  reply: Type.Object({
    summits: Type.Array(Summit),
    profile: HeightProfile,
    /** False if a tile is missing, so there may be more. */
    isComplete: Type.Boolean(),
    provenance: Provenance,
  }),
});

/** Each point as a place, named after the nearest town. */
export const namePoints = internalCall({
  service: 'location',
  path: '/internal/name-points',
  request: Type.Object({ points: Type.Array(LatLng) }),
  reply: Type.Object({ places: Type.Array(Place), provenance: Provenance }),
});

export const Town = Type.Object({
  ...LatLng.properties,
  name: Type.String(),
  timeZone: Type.String(),
  population: Type.Number(),
});
export type Town = Static<typeof Town>;

/** The nearest town to each point, of those that are large and close enough. */
export const findTowns = internalCall({
  service: 'location',
  path: '/internal/find-towns',
  request: Type.Object({
    points: Type.Array(LatLng),
    withinMetres: Type.Number(),
    minPopulation: Type.Number(),
  }),
  reply: Type.Object({ towns: Type.Array(Nullable(Town)), provenance: Provenance }),
});
