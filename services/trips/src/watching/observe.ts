import type { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import type { Risk } from '@sweater-weather/contracts/public/trip-plans';
import { formatLatLng } from '@sweater-weather/geo/geometry';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import { RANK, rankOf } from '../hazards/ranks.ts';
import { alongTrack, distancesAlong, endOfTrack } from '../planning/along-track.ts';
import type { TimedPoint } from '../planning/schedule.ts';
import { TOO_LATE } from '../trip-plans/asked-time.ts';
import type { Plan, Planner } from '../trip-plans/planner.ts';
import { BAD_PIN, type Caller } from '../trip-plans/route-finder.ts';
import type { Observation } from './watch-state.ts';

const MAX_TRACK_POINTS = 1500;

const aheadOf = ({ asked }: Plan, now: number): TimedPoint[] =>
  asked.timedPoints.filter(({ at }) => at >= now);

/** A watched trip on today's forecast. Once its time has come, it is taken to have left at `departAt`. */
export async function planWatchedTrip(
  planner: Planner,
  caller: Caller,
  input: PlanInput,
  departAt: number,
  now: number,
): Promise<Plan> {
  const asLeft = (trip: PlanInput): Promise<Plan> =>
    planner(
      caller,
      { ...trip, arrive_by: null, depart_at: new Date(departAt).toISOString() },
      Math.min(now, departAt),
    );
  try {
    return await (now > departAt ? asLeft(input) : planner(caller, input));
  } catch (error) {
    const code = error instanceof ApiError && error.problems[0]?.code;
    // Weather can slow a trip so much that its deadline can no longer be met.
    if (code === TOO_LATE) return asLeft(input);
    if (code === BAD_PIN && (input.route || input.breaks))
      return planWatchedTrip(planner, caller, { ...input, route: null, breaks: null }, departAt, now);
    throw error;
  }
}

export function observe(plan: Plan, now: number): Observation & { risk: Risk } {
  const isUnderWay = now > plan.asked.departAt;
  const ahead = aheadOf(plan, now);
  const [worst] = ahead.toSorted((one, other) => rankOf(other.risk) - rankOf(one.risk));
  const risk = isUnderWay ? (worst?.risk ?? 'unknown') : plan.asked.risk;
  const { provenance, alertGaps } = plan.route;
  const hasAllData =
    !provenance.isStale &&
    alertGaps.every(({ reason }) => reason !== 'failed') &&
    ahead.every((timed) => rankOf(timed.risk) !== RANK.unknown);
  // A storm that lies behind the driver has not cleared.
  return { risk, rank: rankOf(risk), isComplete: hasAllData && !isUnderWay };
}

/** The rest of a trip that is under way, from the next point that the driver is expected to reach. */
export function restOfTrip(plan: Plan, now: number): PlanInput {
  const {
    input,
    route: { track },
    asked,
  } = plan;
  const { point, at } = aheadOf(plan, now)[0] ?? (asked.timedPoints.at(-1) as TimedPoint);
  const stopsPassed = track.arrivals.filter(
    (index) => (track.vertices[index]?.metres ?? 0) <= point.metres,
  ).length;
  const lineAhead = [
    point,
    ...distancesAlong(track, 1, MAX_TRACK_POINTS)
      .filter((metres) => metres > point.metres)
      .map((metres) => alongTrack(track, metres)),
    endOfTrack(track),
  ];
  const isRouted = !input.track && (input.route?.kind ?? 'fastest') === 'fastest';
  // A router could lead off the road that the driver chose, so that road is kept, at the same pace.
  const ownRoad = {
    track: { type: 'LineString' as const, coordinates: lineAhead.map(({ lat, lng }) => [lng, lat]) },
    average_speed: (3.6 * endOfTrack(track).metres) / endOfTrack(track).seconds,
    units: 'metric' as const,
  };
  return {
    ...input,
    ...(!isRouted && point.metres < endOfTrack(track).metres && ownRoad),
    origin: formatLatLng(point),
    stops: (input.stops ?? []).slice(stopsPassed),
    depart_at: new Date(at).toISOString(),
    arrive_by: null,
    route: null,
    breaks: null,
  };
}
