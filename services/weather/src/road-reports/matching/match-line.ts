import { distanceMetres, type LatLng, stepsOf } from '@sweater-weather/geo/geometry';
import type { Span } from '@sweater-weather/geo/spans';
import { boxBetween, type IndexedRoute, metresAt, offsetFrom, type Segment } from './indexed-route.ts';
import { MAX_AWAY_METRES, passingsOf } from './match-point.ts';
import { groupSpans, type ReportedRoad } from './reported-road.ts';

/** A part of a route's segment that runs alongside a report's line. */
interface Overlap extends Span {
  /** How far apart the two lines are at each end of it. `isVertex` is where the route's line is exact. */
  gaps: { metres: number; isVertex: boolean }[];
}

/** A route that joins or leaves a road where a closure ends can share this much with it. */
const MIN_SHARED = { same: { metres: 500, share: 0.5 }, other: { metres: 1000, share: 0.7 } };
/** Simplified lines part for a while on a winding road. */
const MAX_BREAK_METRES = 1500;
/** Two lines this close are one road, whatever each is called. A frontage road lies further off. */
const ONE_ROAD_METRES = 30;
/** How much longer than a straight line the road between two of a coarse line's points can be. */
const MAX_WINDING = 2.5;

const lengthOf = ({ fromMetres, toMetres }: Span): number => toMetres - fromMetres;

/** Nothing for a line that crosses at more than 45°, as an overpass does. */
function overlapOf(segment: Segment, from: LatLng, to: LatLng, maxAwayMetres: number): Overlap | [] {
  const [start, end] = [offsetFrom(segment, from), offsetFrom(segment, to)];
  const [advance, drift] = [end.share - start.share, end.sidewaysMetres - start.sidewaysMetres];
  if (Math.abs(drift) >= Math.abs(advance) * start.segmentMetres) return [];

  const slope = drift / advance;
  const gapAt = (share: number): number => Math.abs(start.sidewaysMetres + slope * (share - start.share));
  // The shares at which the line is as far off as it may be, to either side. They are infinite if it is parallel.
  const limits = [-maxAwayMetres, maxAwayMetres].map(
    (gap) => start.share + (gap - start.sidewaysMetres) / slope,
  );
  const first = Math.max(0, Math.min(start.share, end.share), Math.min(...limits));
  const last = Math.min(1, Math.max(start.share, end.share), Math.max(...limits));
  if (!(last > first)) return [];
  return {
    fromMetres: metresAt(segment, first),
    toMetres: metresAt(segment, last),
    gaps: [first, last].map((share) => ({ metres: gapAt(share), isVertex: share === 0 || share === 1 })),
  };
}

function overlapsOf(route: IndexedRoute, line: LatLng[], maxAwayMetres: number): Overlap[] {
  return line.slice(1).flatMap((to, index) => {
    const from = line[index] ?? to;
    return route
      .segmentsNear(boxBetween(from, to), maxAwayMetres)
      .flatMap((segment) => overlapOf(segment, from, to, maxAwayMetres));
  });
}

function liesOnTheRoute(overlaps: Overlap[]): boolean {
  const gaps = overlaps.flatMap((overlap) => overlap.gaps);
  const exact = gaps.filter(({ isVertex }) => isVertex);
  // One vertex, which ends two segments, could be just where another road crosses.
  const judged = exact.length > 2 ? exact : gaps;
  return judged.filter(({ metres }) => metres <= ONE_ROAD_METRES).length > judged.length / 2;
}

/** A line's ends, and those of its points that are some way from the one before. */
function spacedPoints(line: LatLng[]): LatLng[] {
  const points: LatLng[] = [];
  for (const point of line) {
    const last = points.at(-1);
    if (!last || point === line.at(-1) || distanceMetres(last, point) >= MAX_BREAK_METRES / 3)
      points.push(point);
  }
  return points;
}

/** Where the names agree, a line need only touch the route now and then. Some have no more than their two ends. */
function onSameRoad(route: IndexedRoute, road: ReportedRoad, line: LatLng[], longestStep: number): Span[] {
  const touches = [
    ...overlapsOf(route, line, MAX_AWAY_METRES.same),
    ...spacedPoints(line).flatMap((point) => passingsOf(route, point, MAX_AWAY_METRES.same)),
  ].filter((span) => road.likenessOn(span) === 'same');
  // A route that leaves the road and comes back to it has gone round what lies between.
  const stays = new Set(touches.map((span) => road.stayAround(span)));
  return [...stays].flatMap((stay) =>
    groupSpans(
      touches.filter((span) => road.stayAround(span) === stay),
      Math.max(MAX_BREAK_METRES, longestStep * MAX_WINDING),
    ),
  );
}

/** Where they do not, it has to run along the route; and to lie right on it, if the names differ outright. */
function underAnotherName(route: IndexedRoute, road: ReportedRoad, line: LatLng[]): Span[] {
  if (road.isBesideAnother) return [];
  const overlaps = overlapsOf(route, line, MAX_AWAY_METRES.unknown).filter(
    (span) => road.likenessOn(span) !== 'same',
  );
  return groupSpans(overlaps, MAX_BREAK_METRES).filter(({ parts }) => {
    const contested = parts.filter((span) => road.likenessOn(span) === 'different');
    return contested.length === 0 || liesOnTheRoute(contested);
  });
}

export function matchLine(route: IndexedRoute, road: ReportedRoad, line: LatLng[]): Span[] {
  const steps = stepsOf(line);
  const lineMetres = steps.reduce((sum, step) => sum + step, 0);
  const longestStep = steps.reduce((longest, step) => Math.max(longest, step), 0);
  const longEnough = (spans: Span[], { metres, share }: { metres: number; share: number }): Span[] =>
    spans.filter((span) => lengthOf(span) >= Math.min(metres, lineMetres * share));
  return [
    ...longEnough(onSameRoad(route, road, line, longestStep), MIN_SHARED.same),
    ...longEnough(underAnotherName(route, road, line), MIN_SHARED.other),
  ];
}
