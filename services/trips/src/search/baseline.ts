import { nextHalfHour, nextTimeOfDay } from '@sweater-weather/geo/local-time';
import { DAY_MS, HALF_HOUR_MS, HOUR_MS } from '@sweater-weather/geo/time';
import { brokenConstraints, isShortTrip } from '../planning/constraints.ts';
import type { Window } from '../planning/departures.ts';
import { closingTime, type DrivingRules, MAX_WAITS_A_DAY, usualStart } from '../planning/driving-rules.ts';
import { evenNights } from '../planning/nights.ts';
import { arrivalOf, isGood, nightsOf, type Schedule, schedule } from '../planning/schedule.ts';
import { soonestArrival } from './costs.ts';
import { search } from './search.ts';
import type { Steps } from './steps.ts';

/** What a driver asked for. */
export interface Request {
  asked: Schedule;
  rules: DrivingRules;
  window: Window;
}

/** What options are measured against. None of it depends on `flexible_hours`, so a wider window only adds choices. */
export interface Baseline {
  /** The trip as asked; or, where that breaks a rule, the plainest one that tries to keep them. */
  trip: Schedule;
  /** Whether it leaves when asked and keeps the rules, so that it may be an option itself. */
  isOption: boolean;
  expectedArrival: number;
  latestArrival: number;
}

const MAX_DELAY_MS = DAY_MS;

/** Each hour and half hour from one instant to another. */
export function halfHoursBetween(from: number, to: number, zone: string): number[] {
  const first = nextHalfHour(from, zone);
  return Array.from(
    { length: Math.max(0, Math.floor((to - first) / HALF_HOUR_MS) + 1) },
    (_, index) => first + index * HALF_HOUR_MS,
  );
}

/** The time asked, and each half hour of the window. */
export function departuresIn({ askedAt, flexibleHours, now }: Window, zone: string): number[] {
  const reachMs = flexibleHours * HOUR_MS;
  return [
    ...new Set([askedAt, ...halfHoursBetween(Math.max(now, askedAt - reachMs), askedAt + reachMs, zone)]),
  ];
}

export function* findBaseline({ asked, rules, window }: Request): Steps<Baseline> {
  const { course, departAt } = asked;
  const { arriveBy = Infinity } = window;
  const keepsRules = (trip: Schedule): boolean => brokenConstraints(trip, rules).length === 0;
  const isLeftAlone = isGood(asked) && isShortTrip(course) && asked.longestDayMs <= rules.dailyLimitMs;
  if (isLeftAlone || keepsRules(asked)) {
    const latestArrival = Math.min(arriveBy, asked.arriveAt + MAX_DELAY_MS);
    return { trip: asked, isOption: true, expectedArrival: asked.arriveAt, latestArrival };
  }

  const zone = course.origin.timeZone;
  const canLeave = closingTime(rules.hours, zone, departAt) > departAt;
  const startAt = canLeave ? departAt : nextTimeOfDay(departAt, zone, usualStart(rules.hours));
  const trip = schedule(evenNights(course, rules)(startAt));
  const soonest = yield* search({
    ...rules,
    course,
    departures: [departAt, ...halfHoursBetween(departAt, departAt + DAY_MS, zone)],
    latestArrival: trip.arriveAt + (keepsRules(trip) ? 0 : 2 * DAY_MS),
    maxWaitsADay: MAX_WAITS_A_DAY,
    costs: soonestArrival(departAt),
  });
  const latestArrival = Math.min(
    arriveBy,
    Math.max(asked.arriveAt, soonest ? arrivalOf(soonest) : 0) + MAX_DELAY_MS,
  );
  return {
    trip,
    isOption: canLeave && keepsRules(trip) && trip.arriveAt <= latestArrival,
    expectedArrival: nightsOf(trip).length > nightsOf(asked).length ? trip.arriveAt : asked.arriveAt,
    latestArrival,
  };
}
