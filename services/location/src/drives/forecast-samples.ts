import type { Ferry, Vertex } from '@sweater-weather/contracts/track';
import { nearMeridian, toRadians } from '@sweater-weather/geo/geometry';
import { betweenVertices, vertexAt } from '@sweater-weather/geo/measured-line';

/** Rows of the grid are about 28 km tall. They avoid round latitudes, since surveyed roads run along those. */
const ROW_DEGREES = 0.25;
const ROW_OFFSET_DEGREES = 0.11;
/** Each row takes every nth of these meridians, so that its cells are about as wide as they are tall. */
const MERIDIAN_DEGREES = 1 / 24;
const MIN_GAP_METRES = 10_000;
const MAX_GAP_METRES = 35_000;
/** A sample this close to a waypoint or a dock would repeat its forecast. */
const NEAR_ANCHOR_METRES = 6000;

interface Crossing extends Vertex {
  isOnParallel: boolean;
}

/** Each whole number from one value to another, with the share of the way at which it lies. */
function wholeNumbersBetween(from: number, to: number): { number: number; share: number }[] {
  const [first, last] = [Math.floor(Math.min(from, to)) + 1, Math.floor(Math.max(from, to))];
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => ({
    number: first + index,
    share: (first + index - from) / (to - from),
  }));
}

const rowOf = (lat: number): number => (lat - ROW_OFFSET_DEGREES) / ROW_DEGREES;

function isGridMeridian(meridian: number, lat: number): boolean {
  const rowLatitude = Math.floor(rowOf(lat)) * ROW_DEGREES;
  const every = Math.round(ROW_DEGREES / MERIDIAN_DEGREES / Math.cos(toRadians(rowLatitude)));
  return meridian % every === 0;
}

function crossingsOf(from: Vertex, to: Vertex): Crossing[] {
  const parallels = wholeNumbersBetween(rowOf(from.lat), rowOf(to.lat)).map(({ share }) => ({
    ...betweenVertices(from, to, share),
    isOnParallel: true,
  }));
  const [fromColumn, toColumn] = [
    from.lng / MERIDIAN_DEGREES,
    nearMeridian(to.lng, from.lng) / MERIDIAN_DEGREES,
  ];
  const meridians = wholeNumbersBetween(fromColumn, toColumn).flatMap(({ number, share }) => {
    const vertex = betweenVertices(from, to, share);
    return isGridMeridian(number, vertex.lat) ? { ...vertex, isOnParallel: false } : [];
  });
  return [...parallels, ...meridians];
}

/** Decides between two crossings by position alone, so that every trip keeps the same one. */
const outranks = (one: Crossing, other: Crossing): boolean =>
  (Number(one.isOnParallel) - Number(other.isOnParallel) || one.lat + one.lng - other.lat - other.lng) > 0;

const isWithin = (metres: number, one: Vertex, other: Vertex): boolean =>
  Math.abs(one.metres - other.metres) < metres;

/** On a winding road the next grid line can be far ahead. */
function gapFillers(line: Vertex[], from: Vertex, to: Vertex): Vertex[] {
  const pieces = Math.ceil((to.metres - from.metres) / MAX_GAP_METRES);
  return Array.from({ length: Math.max(0, pieces - 1) }, (_, index) =>
    vertexAt(line, from.metres + ((to.metres - from.metres) * (index + 1)) / pieces),
  );
}

/**
 * Where to ask for forecasts between a route's waypoints and docks: where the road crosses a fixed grid. The points
 * are on the road, so they have its height, and every trip along it gets the same ones, so they share the cache.
 */
export function forecastSamples(line: Vertex[], waypoints: Vertex[], ferries: Ferry[]): Vertex[] {
  const anchors = [...waypoints, ...ferries.flatMap(({ from, to }) => [from, to])];
  const isAshore = ({ metres }: Vertex): boolean =>
    !ferries.some(({ from, to }) => from.metres < metres && metres < to.metres);
  const byDistance = (first: Vertex, second: Vertex): number => first.metres - second.metres;

  const crossings = line.flatMap((to, index) => crossingsOf(line[index - 1] ?? to, to));
  const kept = crossings
    .filter((one) => !crossings.some((other) => isWithin(MIN_GAP_METRES, one, other) && outranks(other, one)))
    .filter((one) => !anchors.some((anchor) => isWithin(NEAR_ANCHOR_METRES, one, anchor)));

  const all = [...anchors, ...kept].sort(byDistance);
  const fillers = all.flatMap((to, index) => gapFillers(line, all[index - 1] ?? to, to));
  return [...kept, ...fillers].filter(isAshore).sort(byDistance);
}
