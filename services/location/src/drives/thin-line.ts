import type { Vertex } from '@sweater-weather/contracts/track';
import { unwrapLine } from '@sweater-weather/geo/geometry';
import simplify from 'simplify-js';

/** The line keeps about this many vertices along its length, and more where it bends or changes speed. */
const TARGET_VERTICES = 1500;
/** About 100 m. An alert's area can be only a kilometre or two across. */
const TOLERANCE_DEGREES = 0.001;
const TOLERANCE_SECONDS = 30;

/** The vertices that a plot of the line needs, by Douglas-Peucker. `plot` has a point for each vertex. */
function cornersOf(line: Vertex[], plot: { x: number; y: number }[], tolerance: number): Vertex[] {
  const corners = new Set<unknown>(simplify(plot, tolerance, true));
  return line.filter((_, index) => corners.has(plot[index]));
}

/** Drops the vertices that add nothing to a line's shape or timing, but none of `required`. */
export function thinLine(line: Vertex[], required: Vertex[]): Vertex[] {
  const projected = unwrapLine(line).map(({ lat, lng }) => ({ x: lng, y: lat }));
  // Seconds against metres make a nearly level plot, so the distance from it is an error in seconds.
  const timing = line.map(({ metres, seconds }) => ({ x: metres, y: seconds }));
  const needed = new Set([
    ...required,
    ...cornersOf(line, projected, TOLERANCE_DEGREES),
    ...cornersOf(line, timing, TOLERANCE_SECONDS),
  ]);
  const stepMetres = (line.at(-1)?.metres ?? 0) / TARGET_VERTICES;

  let lastKeptMetres = 0;
  return line.filter((vertex, index) => {
    const next = line[index + 1];
    // Both ends of a long segment stay, so that it keeps its own speed.
    if (next && next.metres - lastKeptMetres <= stepMetres && !needed.has(vertex)) return false;
    lastKeptMetres = vertex.metres;
    return true;
  });
}
