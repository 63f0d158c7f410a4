import {
  distanceMetres,
  type LatLng,
  lineMetres,
  stepsOf,
  unwrapLine,
  wrapLongitude,
} from '@sweater-weather/geo/geometry';
import simplify from 'simplify-js';

/** About 10 m. */
const FINEST_TOLERANCE_DEGREES = 0.0001;
/** Douglas-Peucker can take quadratic time and as much stack, so it gets no more than these. */
const MAX_POINTS_TO_SIMPLIFY = 5000;

const STANDSTILL = { withinMetres: 250, minPoints: 50 };

/** A parked logger's fixes wander, and the wandering adds up to miles. */
export function withoutStandstills(line: LatLng[]): LatLng[] {
  const groups: LatLng[][] = [];
  for (const point of line) {
    const group = groups.at(-1);
    if (group?.[0] && distanceMetres(group[0], point) < STANDSTILL.withinMetres) group.push(point);
    else groups.push([point]);
  }
  return groups.flatMap((group) =>
    group.length < STANDSTILL.minPoints ? group : [...group.slice(0, 1), ...group.slice(-1)],
  );
}

function evenlyThinned(line: LatLng[]): LatLng[] {
  if (line.length <= MAX_POINTS_TO_SIMPLIFY) return line;
  const spacing = lineMetres(line) / MAX_POINTS_TO_SIMPLIFY;
  const steps = stepsOf(line);
  let sinceKept = spacing;
  return line.filter((_, index) => {
    const next = steps[index] ?? Infinity;
    // The point before a long step stays, or its corner would be cut.
    const isKept = sinceKept >= spacing || next >= spacing;
    sinceKept = (isKept ? 0 : sinceKept) + next;
    return isKept;
  });
}

/** Keeps the ends, and the points that matter most to the line's shape. */
export function simplifyLine(line: LatLng[], maxPoints: number): LatLng[] {
  let points = unwrapLine(evenlyThinned(line)).map(({ lat, lng }) => ({ x: lng, y: lat }));
  for (let tolerance = FINEST_TOLERANCE_DEGREES; points.length > maxPoints; tolerance *= 1.2)
    points = simplify(points, tolerance, true);
  return points.map(({ x, y }) => ({ lat: y, lng: wrapLongitude(x) }));
}
