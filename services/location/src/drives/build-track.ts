import type { Track, Vertex } from '@sweater-weather/contracts/track';
import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { round } from '@sweater-weather/geo/units';

/** A stretch of a route's line that is driven at one speed. It starts where the one before ends. */
export interface Stretch {
  endIndex: number;
  seconds: number;
  metres: number;
}

const TARGET_VERTICES = 1500;
const SAME_SPOT_METRES = 15;

/** The first vertex from `fromIndex` on that is at a point; or else the nearest. A route can pass a place twice. */
export function indexOnLine(line: LatLng[], point: LatLng, fromIndex: number): number {
  let [bestIndex, bestMetres] = [fromIndex, Number.POSITIVE_INFINITY];
  for (let index = fromIndex; index < line.length; index++) {
    const metres = distanceMetres(line[index] ?? point, point);
    if (metres < bestMetres) [bestIndex, bestMetres] = [index, metres];
    else if (bestMetres < SAME_SPOT_METRES) break;
  }
  return bestIndex;
}

/** A provider's parts seldom add up to its total, so they are stretched to fit it. */
export function scaledTo(stretches: Stretch[], totalSeconds: number): Stretch[] {
  const sum = stretches.reduce((soFar, { seconds }) => soFar + seconds, 0);
  return stretches.map((stretch) => ({
    ...stretch,
    seconds: totalSeconds * (sum > 0 ? stretch.seconds / sum : 1 / stretches.length),
  }));
}

/** Shares a stretch's time and length among its vertices, by the distances between them. */
function verticesOf(points: LatLng[], { seconds, metres }: Stretch, start: Vertex): Vertex[] {
  const steps = points.map((point, index) => distanceMetres(points[index - 1] ?? start, point));
  const length = steps.reduce((sum, step) => sum + step, 0);
  let covered = 0;
  return points.map(({ lat, lng }, index) => {
    covered += steps[index] ?? 0;
    const share = length > 0 ? covered / length : 1;
    return { lat, lng, metres: start.metres + metres * share, seconds: start.seconds + seconds * share };
  });
}

/** Drops vertices that crowd together. Both ends of a long segment stay, so a ferry keeps its own speed. */
function thinned(leg: Vertex[], start: Vertex, stepMetres: number): Vertex[] {
  let lastKept = start;
  return leg.filter((vertex, index) => {
    const next = leg[index + 1];
    if (next && next.metres - lastKept.metres <= stepMetres) return false;
    lastKept = vertex;
    return true;
  });
}

function rounded({ lat, lng, metres, seconds }: Vertex): Vertex {
  return { lat: round(lat, 5), lng: round(lng, 5), metres: round(metres, 0), seconds: round(seconds, 1) };
}

/** Lays each leg's stretches along a line. */
export function buildTrack(line: [LatLng, ...LatLng[]], legs: Stretch[][]): Omit<Track, 'unavoided'> {
  const stepMetres = legs.flat().reduce((sum, { metres }) => sum + metres, 0) / TARGET_VERTICES;
  let last: Vertex = { lat: line[0].lat, lng: line[0].lng, metres: 0, seconds: 0 };
  let lastIndex = 0;
  const vertices = [last];

  const arrivals = legs.map((stretches) => {
    const start = last;
    const leg = stretches.flatMap((stretch) => {
      const points = line.slice(lastIndex + 1, stretch.endIndex + 1);
      const part = verticesOf(points.length > 0 ? points : [last], stretch, last);
      lastIndex = Math.max(lastIndex, stretch.endIndex);
      last = part.at(-1) ?? last;
      return part;
    });
    return vertices.push(...thinned(leg, start, stepMetres)) - 1;
  });
  return { vertices: vertices.map(rounded), arrivals };
}
