import { HOUR_MS } from '@sweater-weather/geo/time';
import { round } from '@sweater-weather/geo/units';
import { RANK, RISK_RANKS } from '../hazards/ranks.ts';
import { isShortTrip, isWithinHours } from './constraints.ts';
import type { DrivingHours } from './driving-rules.ts';
import type { NightPlanner } from './nights.ts';
import { isClearlySafer, isGood, type Schedule, schedule } from './schedule.ts';

export interface Departure extends Schedule {
  /** Lower is better: 100 for each rank of the worst stretch, plus up to 99 for the time exposed. */
  score: number;
}

/** How far the departure may move. */
export interface Window {
  askedAt: number;
  flexibleHours: number;
  now: number;
  arriveBy?: number | undefined;
}

/** In the time exposed, an hour at one rank weighs as much as ten at the rank below. */
const WEIGHTS = [0, 1, 10, 100, 1000, 10_000] as const;

export function scored(trip: Schedule): Departure {
  let [weighted, total] = [0, 0];
  for (const { point, risk } of trip.timedPoints) {
    const seconds = point.road.to.seconds - point.road.from.seconds;
    weighted += seconds * WEIGHTS[RISK_RANKS[risk]];
    total += seconds;
  }
  const worst = RISK_RANKS[trip.risk];
  const share = weighted > 0 ? weighted / (total * WEIGHTS[worst]) : 0;
  return { ...trip, score: round(100 * worst + 99 * share, 2) };
}

/** One departure an hour around the one asked for, never in the past and never too late. */
export function rateWindow(
  asked: Departure,
  planNights: NightPlanner,
  { askedAt, flexibleHours, now, arriveBy = Infinity }: Window,
): Departure[] {
  return Array.from(
    { length: 2 * flexibleHours + 1 },
    (_, index) => askedAt + (index - flexibleHours) * HOUR_MS,
  )
    .filter((departAt) => departAt === askedAt || departAt >= now)
    .map((departAt) => (departAt === askedAt ? asked : scored(schedule(planNights(departAt)))))
    .filter((departure) => departure === asked || departure.arriveAt <= arriveBy);
}

const unknownPoints = ({ timedPoints }: Schedule): number =>
  timedPoints.filter(({ mark, at }) => !mark.verdictAt(at).isKnown).length;

/** The good departure nearest to the time asked; failing that, the least bad. */
function bestOf(departures: Departure[], asked: Departure): Departure | undefined {
  const shift = ({ departAt }: Departure): number => Math.abs(departAt - asked.departAt);
  const good = departures.filter(isGood);
  return good.length > 0
    ? good.sort((first, second) => shift(first) - shift(second) || first.score - second.score)[0]
    : departures.toSorted((first, second) => first.score - second.score || shift(first) - shift(second))[0];
}

/** The best of sliding the whole trip. It leaves the driving hours only to miss a high or severe stretch. */
export function recommend(departures: Departure[], asked: Departure, hours: DrivingHours): Departure {
  const isAskedWithinHours = isWithinHours(asked, hours);
  if (isGood(asked) && (isAskedWithinHours || isShortTrip(asked.course))) return asked;

  // Leaving the forecast behind is no way to miss a storm.
  const mostUnknown = unknownPoints(asked);
  const candidates = departures.filter(
    (each) => each.smallHoursMs <= asked.smallHoursMs && unknownPoints(each) <= mostUnknown,
  );
  const withinHours = bestOf(
    candidates.filter((each) => isWithinHours(each, hours)),
    asked,
  );
  const isBetter = (other: Departure): boolean =>
    isClearlySafer(other, asked) || (!isAskedWithinHours && (isGood(other) || other.score <= asked.score));
  const best = withinHours && isBetter(withinHours) ? withinHours : asked;
  if (best.rank < RANK.high) return best;

  const atAnyHour = bestOf(candidates, asked);
  return atAnyHour && atAnyHour.rank < best.rank ? atAnyHour : best;
}
