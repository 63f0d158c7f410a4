import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Risk } from '@sweater-weather/contracts/public/trip-plans';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { round } from '@sweater-weather/geo/units';
import { RISK_RANKS, riskAt } from '../hazards/assess.ts';
import { verdictAt } from '../hazards/verdicts.ts';
import { type Itinerary, type Schedule, schedule } from './schedule.ts';

export interface Departure extends Schedule {
  /** The worst on the way. */
  risk: Risk;
  /** Lower is better: 100 for each rank of the worst stretch, plus up to 99 for the time exposed. */
  score: number;
  unknownPoints: number;
}

export interface Window {
  askedAt: number;
  flexibleHours: number;
  now: number;
  arriveBy?: number | undefined;
}

/** In the time exposed, an hour at one rank weighs as much as ten at the rank below. */
const WEIGHTS = [0, 1, 10, 100, 1000, 10_000];
/** A departure with the same worst stretch is worth the change only if it cuts the time exposed by a quarter. */
const WORTHWHILE_EXPOSURE = 0.75;

export const isGood = ({ risk }: Departure): boolean => RISK_RANKS[risk] <= RISK_RANKS.low;

export function rateDeparture(itinerary: Itinerary, departAt: number, vehicle: Vehicle): Departure {
  const timed = schedule(itinerary, departAt);
  let risk: Risk = 'none';
  let [worstRank, unknownPoints, weighted, total] = [0, 0, 0, 0];
  for (const timedPoint of timed.timedPoints) {
    const { point, at } = timedPoint;
    const exposureSeconds = point.road.to.seconds - point.road.from.seconds;
    const here = riskAt(timedPoint, vehicle);
    const rank = RISK_RANKS[here];
    if (rank > worstRank) [risk, worstRank] = [here, rank];
    if (rank >= RISK_RANKS.unknown && !verdictAt(point, at, vehicle).isKnown) unknownPoints += 1;
    weighted += exposureSeconds * (WEIGHTS[rank] ?? 0);
    total += exposureSeconds;
  }
  const exposure = weighted > 0 ? weighted / (total * (WEIGHTS[worstRank] ?? 1)) : 0;
  return { ...timed, risk, unknownPoints, score: round(100 * worstRank + 99 * exposure, 2) };
}

/** One departure an hour around the time asked, never in the past and never too late. */
export function rateWindow(
  itinerary: Itinerary,
  { askedAt, flexibleHours, now, arriveBy }: Window,
  vehicle: Vehicle,
): Departure[] {
  return Array.from(
    { length: 2 * flexibleHours + 1 },
    (_, index) => askedAt + (index - flexibleHours) * HOUR_MS,
  )
    .filter((departAt) => departAt === askedAt || departAt >= now)
    .map((departAt) => rateDeparture(itinerary, departAt, vehicle))
    .filter(({ arriveAt }) => arriveBy === undefined || arriveAt <= arriveBy);
}

/** The good departure nearest to the time asked; failing that, the least bad, if it is clearly better. */
export function recommend(departures: Departure[], asked: Departure): Departure {
  const shift = ({ departAt }: Departure): number => Math.abs(departAt - asked.departAt);
  // Leaving the forecast behind is no way to miss a storm.
  const candidates = departures.filter(({ unknownPoints }) => unknownPoints <= asked.unknownPoints);

  const [nearestGood] = candidates
    .filter(isGood)
    .sort((first, second) => shift(first) - shift(second) || first.score - second.score);
  if (nearestGood) return nearestGood;

  const [leastBad = asked] = candidates.sort(
    (first, second) => first.score - second.score || shift(first) - shift(second),
  );
  const isClearlyBetter =
    leastBad.risk !== asked.risk || leastBad.score % 100 < (asked.score % 100) * WORTHWHILE_EXPOSURE;
  return isClearlyBetter ? leastBad : asked;
}
