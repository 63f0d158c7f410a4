import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import type { Place } from '@sweater-weather/contracts/place';
import type { PlanPoint } from '@sweater-weather/contracts/public/trip-plans';
import type { Track, Vertex } from '@sweater-weather/contracts/track';
import type { Alert } from '@sweater-weather/contracts/weather';
import { bearingDegrees, distanceMetres, interpolate } from '@sweater-weather/geo/geometry';

/** A spot on the route at which we look at the weather. */
export interface Spot extends Vertex {
  /** Which waypoint it is, from 0 for the origin; null for a spot between them. */
  waypoint: number | null;
  /** Null where the route goes nowhere. */
  headingDegrees: number | null;
  /** The driving time for which its weather stands. */
  exposureSeconds: number;
}

/** A spot with all that is known about it, whenever it is passed. */
export interface Checkpoint extends Spot {
  kind: PlanPoint['kind'];
  place: Pick<Place, 'name' | 'timeZone'>;
  staySeconds: number;
  series: HourSeries | null;
  alerts: Alert[];
}

const SPACING_METRES = 25_000;
/** A heading is taken over this much road each way, so that one bend doesn't decide it. */
const HEADING_REACH_METRES = 1000;

export function endOfTrack({ vertices }: Track): Vertex {
  const end = vertices.at(-1);
  if (!end) throw new Error('A track has at least one vertex');
  return end;
}

/** The place and driving time at a distance along a track, by the speed of the segment that it falls on. */
export function alongTrack(track: Track, metres: number): Vertex {
  const { vertices } = track;
  let [low, high] = [0, vertices.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((vertices[middle]?.metres ?? 0) < metres) low = middle + 1;
    else high = middle;
  }
  const [from, to] = [vertices[low - 1], vertices[low]];
  if (!from || !to) return to ?? endOfTrack(track);
  const share = (metres - from.metres) / (to.metres - from.metres);
  return {
    ...interpolate(from, to, share),
    metres,
    seconds: from.seconds + (to.seconds - from.seconds) * share,
  };
}

/** Evenly spaced distances between a track's ends, leaving those out. With the ends there are at most `maxCount`. */
export function distancesAlong(track: Track, spacingMetres: number, maxCount: number): number[] {
  const total = endOfTrack(track).metres;
  const spacing = Math.max(spacingMetres, total / (maxCount - 1));
  const count = Math.min(maxCount - 2, Math.ceil(total / spacing) - 1);
  return Array.from({ length: Math.max(0, count) }, (_, index) => (index + 1) * spacing);
}

function headingAt(track: Track, metres: number): number | null {
  const [behind, ahead] = [
    alongTrack(track, metres - HEADING_REACH_METRES),
    alongTrack(track, metres + HEADING_REACH_METRES),
  ];
  return distanceMetres(behind, ahead) > 0 ? bearingDegrees(behind, ahead) : null;
}

/** A spot every 25 km, spread wider where that would make more than `maxPoints`, and one at each stop. */
export function pickSpots(track: Track, maxPoints: number): Spot[] {
  const atWaypoints = [0, ...track.arrivals].map((index, waypoint) => ({
    ...(track.vertices[index] ?? endOfTrack(track)),
    waypoint,
  }));
  const between = distancesAlong(track, SPACING_METRES, maxPoints).map((metres) => ({
    ...alongTrack(track, metres),
    waypoint: null,
  }));
  const spots = [...atWaypoints, ...between].sort(
    (first, second) => first.metres - second.metres || first.seconds - second.seconds,
  );
  return spots.map((spot, index) => ({
    ...spot,
    headingDegrees: headingAt(track, spot.metres),
    exposureSeconds: ((spots[index + 1] ?? spot).seconds - (spots[index - 1] ?? spot).seconds) / 2,
  }));
}
