import type { Vertex } from '@sweater-weather/contracts/track';
import { unwrapLine } from '@sweater-weather/geo/geometry';
import simplify from 'simplify-js';

/** The line keeps about this many vertices for its changes of speed, and more where it bends. */
const TARGET_VERTICES = 1500;
/** About 100 m. An alert's area can be only a kilometre or two across. */
const TOLERANCE_DEGREES = 0.001;

/** Drops the vertices that add nothing to a line's shape or timing, but none of `required`. */
export function thinLine(line: Vertex[], required: Vertex[]): Vertex[] {
  const projected = unwrapLine(line).map(({ lat, lng }) => ({ x: lng, y: lat }));
  const bends = new Set<unknown>(simplify(projected, TOLERANCE_DEGREES, true));
  const needed = new Set([...required, ...line.filter((_, index) => bends.has(projected[index]))]);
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
