import type { DriverPosition } from '@sweater-weather/contracts/public/plan-input';
import { likeliestPass, OFF_ROUTE_METRES, type Pass, passesOf } from '@sweater-weather/geo/passes';
import { nearestPoint, type RatedTrip, type RoutePoint } from '@sweater-weather/planner';
import type { Road } from '../rest-of-trip.ts';
import type { RouteData } from '../route-data/route-data.ts';
import { alongTrack, endOfTrack } from '../routes/along-track.ts';

/** Drivers run late more often than early, and a wrong guess ahead would hide road that is still to come. */
const EARLY_WEIGHT = 2;
/** Passes nearer to each other than this meet the same weather. */
const FAR_APART_METRES = 10_000;
/** A driver this near to a stop has reached it. */
const AT_STOP_METRES = 500;

export interface Whereabouts extends Pass {
  /** The route comes by more than once, and only the clock told which time this is. */
  isGuess: boolean;
}

/** How far from its timetable a trip would be, if it were at a distance now. */
function offSchedule({ traversals }: RatedTrip, metres: number, now: number): number {
  const { leaveAt = now, arriveAt = now } =
    traversals.find(({ node }) => node.position.metres >= metres) ?? {};
  return Math.max(now - arriveAt, EARLY_WEIGHT * (leaveAt - now), 0);
}

export function findDriver(
  { route: { track, points }, journey }: Road,
  planned: RatedTrip,
  position: DriverPosition,
  now: number,
): Whereabouts {
  const passes = passesOf(track.vertices, position);
  const { metres: length } = endOfTrack(track);
  const { remaining_metres: remaining } = position;
  const pass = likeliestPass(passes, ({ metres }) =>
    remaining === undefined
      ? offSchedule(planned, Math.min(metres, length), now)
      : Math.abs(length - metres - remaining),
  );
  // From afar, any bend looks like a second pass. A router finds the way from there, so only the stops left matter.
  const isRerouted = pass.offMetres > OFF_ROUTE_METRES && !journey.line;
  const waypointsAfter = (metres: number): number =>
    points.filter((point) => ['stop', 'via'].includes(point.kind) && point.metres > metres).length;
  const hasRival = passes.some(({ metres }) =>
    isRerouted
      ? waypointsAfter(metres) !== waypointsAfter(pass.metres)
      : Math.abs(metres - pass.metres) > FAR_APART_METRES,
  );
  return { ...pass, isGuess: hasRival && remaining === undefined };
}

/** The spot on the route from which to go on. It has the nearest point's forecast, and the nearest town's name. */
export function startAt({ track, points, towns }: RouteData, reachedMetres: number): RoutePoint {
  const stop = points.findLast(
    ({ kind, metres }) =>
      kind === 'stop' && metres >= reachedMetres && metres - reachedMetres < AT_STOP_METRES,
  );
  // The last metre is kept, so that a driver who has arrived still has a destination.
  const metres = Math.max(0, Math.min(stop?.metres ?? reachedMetres, endOfTrack(track).metres - 1));
  const nearest = nearestPoint(points, metres);
  const gap = (spot: { metres: number }): number => Math.abs(spot.metres - metres);
  const [nearer] = towns
    .filter(({ position }) => gap(position) < gap(nearest))
    .sort((first, second) => gap(first.position) - gap(second.position));
  const { name, timeZone } = nearer?.town ?? nearest.place;
  return { ...nearest, ...alongTrack(track, metres), place: { ...nearest.place, name, timeZone } };
}
