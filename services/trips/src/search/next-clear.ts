import { timeOfDay } from '@sweater-weather/geo/local-time';
import { DAY_MS, HOUR_MS } from '@sweater-weather/geo/time';
import { RANK } from '../hazards/ranks.ts';
import { brokenConstraints } from '../planning/constraints.ts';
import { closingTime } from '../planning/driving-rules.ts';
import { evenNights } from '../planning/nights.ts';
import { isGood, type Schedule, schedule } from '../planning/schedule.ts';
import { halfHoursBetween, type Request } from './baseline.ts';
import type { Steps } from './steps.ts';

/** No provider's forecast reaches further. */
const FORECAST_REACH_MS = 16 * DAY_MS;

/**
 * The first later departure, on the hour, that keeps the rules and has good weather. Failing that it is the first with
 * no worse than moderate, or null if the forecast shows none.
 */
export function* nextClearTrip({
  asked: { course, departAt },
  rules,
  window,
}: Request): Steps<Schedule | null> {
  const zone = course.origin.timeZone;
  const planNights = evenNights(course, rules);
  let eased: Schedule | null = null;
  for (const at of halfHoursBetween(departAt + 1, window.now + FORECAST_REACH_MS, zone)) {
    if (timeOfDay(at, zone) % HOUR_MS !== 0 || closingTime(rules.hours, zone, at) <= at) continue;
    const trip = schedule(planNights(at));
    const isKnown = trip.timedPoints.every((timed) => timed.mark.verdictAt(timed.at).isKnown);
    if (isKnown && trip.rank <= RANK.moderate && brokenConstraints(trip, rules).length === 0) {
      if (isGood(trip)) return trip;
      eased ??= trip;
    }
    yield;
  }
  return eased;
}
