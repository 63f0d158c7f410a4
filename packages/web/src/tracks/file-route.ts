import { MAX_STOPS } from '@sweater-weather/contracts/limits';
import { distanceMetres, type LatLng, lineMetres, stepsOf } from '@sweater-weather/geo/geometry';
import { MAX_LINE_POINTS } from './limits.ts';
import { usualStepMetres } from './line-lengths.ts';
import type { Note } from './notes.ts';
import { simplifyLine, withoutStandstills } from './simplify-line.ts';

/** One way to drive a file. */
export interface FileRoute {
  /** The file's own name for it, or empty. */
  name: string;
  /** Set where it is another reading of a route that comes earlier. */
  variant?: 'byRoad' | 'asInFile';
  points: LatLng[];
  /** Whether the points are stops for the router, and not a line to follow. */
  isStops: boolean;
  /** From point to point. */
  metres: number;
  notes: Note[];
}

export type RouteShape = Pick<FileRoute, 'points' | 'isStops' | 'metres' | 'notes'>;

/** The stops and both ends. */
export const MAX_PLACES = MAX_STOPS + 2;
/** A route whose points are usually farther apart than this does not trace its road. */
const SPARSE_ROUTE_STEP_METRES = 2000;
const UNTRACED_STEP_METRES = 10_000;
const MAX_UNTRACED_SHARE = 1 / 3;
/** No recording is this coarse. */
const SPARSE_TRACK_STEP_METRES = 80_000;
const SAME_PLACE_METRES = 10;

/** A list of turns is dense in town, and has nothing along a highway. */
export function isSparseRoute(points: LatLng[]): boolean {
  if (points.length <= MAX_PLACES || usualStepMetres(points) > SPARSE_ROUTE_STEP_METRES) return true;
  const untraced = stepsOf(points).reduce((sum, step) => (step > UNTRACED_STEP_METRES ? sum + step : sum), 0);
  return untraced > lineMetres(points) * MAX_UNTRACED_SHARE;
}

export const isSparseTrack = (points: LatLng[]): boolean =>
  points.length <= MAX_PLACES && usualStepMetres(points) > SPARSE_TRACK_STEP_METRES;

export function asLine(line: LatLng[]): RouteShape {
  const points = simplifyLine(withoutStandstills(line), MAX_LINE_POINTS);
  return { points, isStops: false, metres: lineMetres(points), notes: [] };
}

export function asStops(line: LatLng[]): RouteShape {
  // One day's last stop is the next one's first.
  const places = line.filter((point, index) => {
    const before = line[index - 1];
    return !before || distanceMetres(before, point) > SAME_PLACE_METRES;
  });
  const points = simplifyLine(places, MAX_PLACES);
  const note: Note =
    points.length < places.length ? { kind: 'thinned', count: points.length } : { kind: 'stops' };
  return { points, isStops: true, metres: lineMetres(points), notes: [note] };
}
