import type { Track } from '@sweater-weather/contracts/track';
import { distanceMetres, interpolate, type LatLng } from '@sweater-weather/geo/geometry';
import { buildTrack, indexOnLine } from './build-track.ts';

/** A long straight step is cut this fine, so that a stop can lie in the middle of it. */
const STEP_METRES = 1000;

function withShortSteps(line: LatLng[]): LatLng[] {
  return line.flatMap((to, index) => {
    const from = line[index - 1] ?? to;
    const count = Math.ceil(distanceMetres(from, to) / STEP_METRES) || 1;
    return Array.from({ length: count }, (_, step) => interpolate(from, to, (step + 1) / count));
  });
}

export function trackAlong(ownLine: LatLng[], waypoints: LatLng[], metresPerSecond: number): Track {
  const line = withShortSteps(ownLine) as [LatLng, ...LatLng[]];
  const steps = line.map((point, index) => distanceMetres(line[index - 1] ?? point, point));
  let reached = 0;
  const legs = waypoints.slice(1).map((waypoint, leg, all) => {
    const endIndex = leg === all.length - 1 ? line.length - 1 : indexOnLine(line, waypoint, reached);
    const metres = steps.slice(reached + 1, endIndex + 1).reduce((sum, step) => sum + step, 0);
    reached = endIndex;
    return [{ endIndex, metres, seconds: metres / metresPerSecond }];
  });
  return { ...buildTrack(line, legs, waypoints), unavoided: [] };
}
