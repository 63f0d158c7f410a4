import type { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import type { Avoidable } from '@sweater-weather/contracts/track';
import { type LatLng, lineMetres, wrapLongitude } from '@sweater-weather/geo/geometry';
import type { Polygon } from '@sweater-weather/geo/polygons';
import { toMetresPerSecond } from '@sweater-weather/geo/units';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import { findWaypoints, type Waypoints } from './waypoints.ts';

/** What every route of a trip has to do. */
export interface Journey {
  waypoints: Waypoints;
  avoid: Avoidable[];
  areas: Polygon[];
  /** In place of the router's pace. */
  metresPerSecond: number | null;
  isTowing: boolean;
  /** In place of the router's line. */
  line: LatLng[] | null;
}

const MAX_TRACK_METRES = 10_000_000;

function readPosition([lng = 0, lat = 0]: number[], field: string): LatLng {
  // Over the date line, longitudes may run on past 180, as those of our own `shape` do.
  if (Math.abs(lat) <= 90 && Math.abs(lng) <= 360) return { lat, lng: wrapLongitude(lng) };
  const detail = `${field} must have [lng, lat] positions, with lat from -90 to 90 and lng from -180 to 180.`;
  throw apiError(422, 'out_of_range', detail, { pointer: `/${field}` });
}

function readAreas({ avoid_areas }: PlanInput): Polygon[] {
  const closed = (ring: number[][]): number[][] =>
    [...ring, ...ring.slice(0, 1)].map((position) => [
      position[0] ?? 0,
      readPosition(position, 'avoid_areas').lat,
    ]);
  return (avoid_areas ?? []).map(({ coordinates }) => coordinates.map(closed));
}

function readLine({ track, average_speed }: PlanInput): LatLng[] | null {
  if (!track) return null;
  if (!average_speed)
    throw apiError(400, 'missing_field', 'average_speed is required with a track.', {
      pointer: '/average_speed',
    });
  const line = track.coordinates.map((position) => readPosition(position, 'track'));
  const metres = lineMetres(line);
  if (metres >= 1 && metres <= MAX_TRACK_METRES) return line;
  const detail = `track must have some length, and be at most ${MAX_TRACK_METRES / 1000} km long.`;
  throw apiError(422, 'out_of_range', detail, { pointer: '/track' });
}

export async function readJourney(call: CallService, input: PlanInput): Promise<Journey> {
  const { avoid = [], average_speed: speed, units = 'imperial' } = input;
  const [areas, line] = [readAreas(input), readLine(input)];
  const metresPerSecond = speed ? toMetresPerSecond(speed, units) : null;
  const isTowing = input.vehicle === 'trailer';
  return { waypoints: await findWaypoints(call, input), avoid, areas, line, metresPerSecond, isTowing };
}
