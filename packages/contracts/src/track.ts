import { ROAD_CLASSES } from '@sweater-weather/weather-terms/road';
import Type, { type Static } from 'typebox';
import { AVOIDABLE } from './avoidable.ts';
import { Nullable, StringEnum } from './schema.ts';

export const Avoidable = StringEnum(AVOIDABLE, { title: 'Avoidable' });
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

/** A part of a route that is all of one class. */
export const ClassedRoad = Type.Object({
  roadClass: StringEnum(ROAD_CLASSES),
  fromMetres: Type.Number(),
  toMetres: Type.Number(),
});
export type ClassedRoad = Static<typeof ClassedRoad>;

/** A part of a route with all the numbers and names that the router gives it, such as `I 80` and `US 6`. */
export const NamedRoad = Type.Object({
  names: Type.Array(Type.String()),
  fromMetres: Type.Number(),
  toMetres: Type.Number(),
});
export type NamedRoad = Static<typeof NamedRoad>;

/** Where to read a road's height: about every kilometre, but not in tunnels or at sea. */
export const Survey = Type.Object({
  /** The points, as an encoded polyline, since there are thousands. */
  line: Type.String(),
  /** How far along the route each is. */
  metres: Type.Array(Type.Number()),
  /** The parts of the road that bear the name of a pass. */
  passes: Type.Array(
    Type.Object({ name: Type.String(), fromMetres: Type.Number(), toMetres: Type.Number() }),
  ),
});
export type Survey = Static<typeof Survey>;

/** How we changed the router's speeds: on every road, or by up to this much on US and Canadian highways. */
export const AssumedPace = Type.Object({
  speedFactor: Type.Number(),
  roads: StringEnum(['all', 'highways']),
});
export type AssumedPace = Static<typeof AssumedPace>;

export const Track = Type.Object({
  vertices: Type.Array(Vertex),
  /** The vertex at which each waypoint after the first is reached. */
  arrivals: Type.Array(Type.Integer()),
  /** Where to ask for forecasts between the waypoints and docks. Every trip on a road gets the same positions. */
  samples: Type.Array(Vertex),
  ferries: Type.Array(Ferry),
  /** The names of the roads that make up most of it, in the order driven. */
  mainRoads: Type.Array(Type.String()),
  /** In route order. Where the router tells nothing of a road, there is a gap. */
  classedRoads: Type.Array(ClassedRoad),
  /** In route order, with gaps where a road has no name. */
  namedRoads: Type.Array(NamedRoad),
  survey: Nullable(Survey),
  /** How far each waypoint lies from where the route passes it. */
  offRoadMetres: Type.Array(Type.Number()),
  /** What was to be avoided, but may still be on the way. */
  unavoided: Type.Array(Avoidable),
  /** Left out where the times are the router's own. */
  assumedPace: Type.Optional(AssumedPace),
});
export type Track = Static<typeof Track>;
