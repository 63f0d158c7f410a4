import Type, { type Static } from 'typebox';
import { Nullable, StringEnum } from './schema.ts';

export const Avoidable = StringEnum(['tolls', 'highways', 'ferries'], { title: 'Avoidable' });
export type Avoidable = Static<typeof Avoidable>;

/** A point of a route's line, with its distance and driving time from the start. */
export const Vertex = Type.Object({
  lat: Type.Number(),
  lng: Type.Number(),
  metres: Type.Number(),
  seconds: Type.Number(),
});
export type Vertex = Static<typeof Vertex>;

/** A crossing, from dock to dock. */
export const Ferry = Type.Object({ name: Nullable(Type.String()), from: Vertex, to: Vertex });
export type Ferry = Static<typeof Ferry>;

export const Track = Type.Object({
  vertices: Type.Array(Vertex),
  /** The vertex at which each waypoint after the first is reached. */
  arrivals: Type.Array(Type.Integer()),
  /** Where to ask for forecasts between the waypoints and docks. Every trip on a road gets the same positions. */
  samples: Type.Array(Vertex),
  ferries: Type.Array(Ferry),
  /** The names of the roads that make up most of it, in the order driven. */
  mainRoads: Type.Array(Type.String()),
  /** How far each waypoint lies from where the route passes it. */
  offRoadMetres: Type.Array(Type.Number()),
  /** What was to be avoided, but may still be on the way. */
  unavoided: Type.Array(Avoidable),
});
export type Track = Static<typeof Track>;
