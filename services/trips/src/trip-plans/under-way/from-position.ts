import type { DriverPosition, PlanInput } from '@sweater-weather/contracts/public/plan-input';
import { OFF_ROUTE_METRES } from '@sweater-weather/geo/passes';
import {
  findBreakNode,
  nearestPoint,
  profileOf,
  type RatedTrip,
  REST_MS,
  type RouteProfile,
} from '@sweater-weather/planner';
import type { AskedTrip } from '../plan.ts';
import { type AskedTime, readAskedTime, readTime } from '../request/asked-time.ts';
import type { Caller } from '../request/caller.ts';
import type { Journey } from '../request/journey.ts';
import { readWishes, requestOrRefuse } from '../request/wishes.ts';
import { breaksAhead, type NamedBreak, type Road, roadAhead } from '../rest-of-trip.ts';
import type { RouteData } from '../route-data/route-data.ts';
import { findDriver, startAt } from './find-driver.ts';
import { wayBack } from './way-back.ts';

type LoadRoute = (caller: Caller, journey: Journey, choice: PlanInput['route']) => Promise<RouteData>;

/** A pin may come from an option on another road than the trip's own, so one that is not on it is no error here. */
function readPins(profile: RouteProfile, { breaks }: PlanInput, now: number): NamedBreak[] {
  let last = profile.origin;
  return (breaks ?? []).map(({ kind, place, route_metres: given, depart_at }, index) => {
    const node = findBreakNode(profile, place, given ?? 0, last);
    last = node ?? last;
    const metres = node?.position.metres ?? given ?? profile.destination.position.metres;
    const { timeZone } = node ?? nearestPoint(profile.route.points, metres).place;
    const until = readTime(depart_at, `breaks.${index}.depart_at`, timeZone, now) ?? now;
    return { place, metres, until, minMs: kind === 'night' ? REST_MS : 0 };
  });
}

/** The whole trip as it was meant to go. */
function asPlanned(
  input: PlanInput,
  profile: RouteProfile,
  pins: NamedBreak[],
  { departAt, arriveBy }: AskedTime,
  now: number,
): RatedTrip {
  const leavingAt = (at: number): RatedTrip => {
    const wishes = readWishes({ ...input, breaks: null }, profile, { departAt: at }, at);
    return requestOrRefuse(profile, {
      ...wishes,
      ...(input.breaks && { breaks: breaksAhead(profile, pins, 0) }),
    }).asked;
  };
  const trip = leavingAt(departAt ?? now);
  return arriveBy === undefined ? trip : leavingAt(arriveBy - (trip.arriveAt - trip.departAt));
}

/** The rest of a trip from where its driver is, leaving now. */
export async function tripFromPosition(
  caller: Caller,
  loadRoute: LoadRoute,
  { input, ...whole }: Road & { input: PlanInput },
  position: DriverPosition,
  now: number,
): Promise<AskedTrip> {
  const { vehicle = 'car' } = input;
  const time = readAskedTime(input, whole.journey.waypoints, now);
  const wholeProfile = profileOf(whole.route, vehicle);
  const pins = readPins(wholeProfile, input, now);
  const found = findDriver(whole, asPlanned(input, wholeProfile, pins, time, now), position, now);
  const start = startAt(whole.route, found.metres);

  let road = roadAhead(whole, start);
  const isOffRoute = found.offMetres > OFF_ROUTE_METRES;
  if (isOffRoute) {
    const { journey, choice } = await wayBack(caller.call, whole, road, position);
    road = { journey, route: await loadRoute(caller, journey, choice) };
  }

  const profile = profileOf(road.route, vehicle);
  const pinsAhead = pins.filter(({ metres }) => metres > start.metres);
  const breaks = breaksAhead(
    profile,
    pinsAhead.filter(({ until }) => until > now),
    start.metres,
  );
  const lostPins = pinsAhead.filter(({ until }) => !breaks.some((kept) => kept.until === until));
  // The other pins counted on a night that is lost, so the daily limit gives the nights afresh.
  const keepsPins = input.breaks && lostPins.every(({ minMs }) => !minMs);
  const wishes = {
    ...readWishes({ ...input, breaks: null }, profile, {}, now),
    ...(keepsPins && { breaks }),
  };
  return {
    input,
    ...road,
    wishes,
    ...requestOrRefuse(profile, wishes),
    progress: {
      passedMetres: start.metres,
      passedStops: whole.journey.waypoints.length - road.journey.waypoints.length,
      offRouteMetres: isOffRoute ? found.offMetres : null,
      isGuess: found.isGuess,
      lostBreaks: (keepsPins ? lostPins : pinsAhead).map(({ place }) => place),
      arriveBy: time.arriveBy,
    },
  };
}
