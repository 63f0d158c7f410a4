import type { BreakInput, DrivingHoursInput, PlanInput } from '@sweater-weather/contracts/public/plan-input';
import { localIso } from '@sweater-weather/geo/local-time';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { departureFor } from '../planning/arrive-by.ts';
import { assumedDailyLimitMs } from '../planning/constraints.ts';
import { type Course, canBreakAt } from '../planning/course.ts';
import {
  DEFAULT_HOURS,
  type DrivingHours,
  type DrivingRules,
  REST_MS,
  usualStart,
} from '../planning/driving-rules.ts';
import { evenNights, hurriedNights, type NightPlanner } from '../planning/nights.ts';
import { arrivalOf, type Itinerary, type PlannedBreak } from '../planning/schedule.ts';
import { type AskedTime, readTime, TOO_LATE } from './asked-time.ts';
import { BAD_PIN } from './route-finder.ts';

export interface AskedTrip {
  itinerary: Itinerary;
  rules: DrivingRules;
  /** Gives the trip its nights at any other departure. */
  planNights: NightPlanner;
}

function readHours(input: DrivingHoursInput | null | undefined): DrivingHours {
  const read = (time: string): number =>
    (Number(time.slice(0, 2)) * HOUR_MS + Number(time.slice(3)) * MINUTE_MS) % DAY_MS;
  return input ? { from: read(input.from), to: read(input.to) } : DEFAULT_HOURS;
}

function readBreaks(course: Course, breaks: BreakInput[], now: number): PlannedBreak[] {
  let passed = 0;
  return breaks.map(({ kind, place, route_metres: metres = 0, depart_at }, index) => {
    const [mark] = course.marks
      .slice(passed + 1)
      .filter(canBreakAt)
      .filter((each) => each.place.name === place)
      .sort(
        (first, second) =>
          Math.abs(first.position.metres - metres) - Math.abs(second.position.metres - metres),
      );
    if (!mark) {
      const detail = `breaks.${index}.place is not a place to stop on this route, or is out of order. Take breaks from an option's input.`;
      throw apiError(422, BAD_PIN, detail, { pointer: `/breaks/${index}/place` });
    }
    passed = mark.index;
    const until = readTime(depart_at, `breaks.${index}.depart_at`, mark.timeZone, now) ?? now;
    return { mark, until, minMs: kind === 'night' ? REST_MS : 0 };
  });
}

/** The first of the ways to plan nights that can meet a deadline, with its last departure. */
function meetDeadline(
  planners: NightPlanner[],
  arriveBy: number,
  hours: DrivingHours,
  now: number,
): { planNights: NightPlanner; departAt: number } {
  for (const planNights of planners) {
    const departAt = departureFor(planNights, arriveBy, now, usualStart(hours));
    if (departAt !== null) return { planNights, departAt };
  }
  const fromNow = planners.map((planNights) => planNights(now));
  const earliest = localIso(
    Math.min(...fromNow.map(arrivalOf)),
    fromNow[0]?.course.destination.timeZone ?? 'UTC',
  );
  throw apiError(422, TOO_LATE, `arrive_by cannot be met. Leaving now, you would arrive at ${earliest}.`, {
    pointer: '/arrive_by',
  });
}

/** The trip as the caller asked for it. It has nights only where they gave a daily limit, or pinned some. */
export function readAskedTrip(input: PlanInput, course: Course, time: AskedTime, now: number): AskedTrip {
  const hours = readHours(input.driving_hours);
  const givenLimitMs = input.max_drive_hours_per_day ? input.max_drive_hours_per_day * HOUR_MS : undefined;
  const rules = { hours, dailyLimitMs: givenLimitMs ?? assumedDailyLimitMs(course, hours) };
  const pinned = input.breaks && readBreaks(course, input.breaks, now);
  const hasNights = givenLimitMs !== undefined || input.breaks?.some(({ kind }) => kind === 'night');
  const even = evenNights(course, hasNights ? rules : { hours, dailyLimitMs: Infinity });
  const asPinned: NightPlanner | undefined = pinned
    ? (departAt) => ({ course, departAt, breaks: pinned })
    : undefined;
  if (time.arriveBy === undefined)
    return { itinerary: (asPinned ?? even)(time.departAt ?? now), rules, planNights: even };

  const planners = asPinned ? [asPinned] : [even, hurriedNights(course, givenLimitMs ?? Infinity)];
  const { planNights, departAt } = meetDeadline(planners, time.arriveBy, hours, now);
  return { itinerary: planNights(departAt), rules, planNights: asPinned ? even : planNights };
}
