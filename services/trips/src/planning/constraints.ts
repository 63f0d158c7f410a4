import { HOUR_MS } from '@sweater-weather/geo/time';
import type { Course } from './course.ts';
import { isRest } from './course.ts';
import {
  DEFAULT_DAILY_LIMIT_MS,
  type DrivingHours,
  type DrivingRules,
  lengthOf,
  MAX_WAITS_A_DAY,
  REST_MS,
} from './driving-rules.ts';
import type { Schedule } from './schedule.ts';
import { keepsHours } from './segments.ts';

export type Constraint = 'driving_hours' | 'daily_limit' | 'waits';

/** Someone who asks for a trip this short at 23:00 means it. */
const SHORT_TRIP_MS = 2.25 * HOUR_MS;

export const isShortTrip = ({ destination }: Course): boolean =>
  destination.position.seconds * 1000 <= SHORT_TRIP_MS;

/** The longest time at the wheel between two long stays or crossings, in fair weather. */
export function longestDriveMs({ marks }: Course): number {
  let [drivenMs, longestMs] = [0, 0];
  for (const mark of marks) {
    if (!mark.segment.isFerry) drivenMs += mark.segment.durationMs;
    longestMs = Math.max(longestMs, drivenMs);
    if (isRest(mark)) drivenMs = 0;
  }
  return longestMs;
}

/** The limit that advice keeps to where the driver gave none. */
export const assumedDailyLimitMs = (course: Course, hours: DrivingHours): number =>
  longestDriveMs(course) <= lengthOf(hours) ? Infinity : DEFAULT_DAILY_LIMIT_MS;

export const isWithinHours = ({ passes }: Schedule, hours: DrivingHours): boolean =>
  passes.every(({ mark, leaveAt, arriveAt }, index) =>
    keepsHours(hours, passes[index - 1]?.mark ?? mark, mark, leaveAt, arriveAt),
  );

function hasTooManyWaits({ passes }: Schedule): boolean {
  let waits = 0;
  return passes.some(({ mark, arriveAt }, index) => {
    const leaveAt = passes[index + 1]?.leaveAt ?? arriveAt;
    if (isRest(mark) || leaveAt - arriveAt >= REST_MS) waits = 0;
    if (leaveAt > arriveAt + mark.stayMs && leaveAt - arriveAt < REST_MS) waits += 1;
    return waits > MAX_WAITS_A_DAY;
  });
}

export function brokenConstraints(trip: Schedule, { hours, dailyLimitMs }: DrivingRules): Constraint[] {
  const broken: Constraint[] = [];
  if (!isWithinHours(trip, hours)) broken.push('driving_hours');
  if (trip.longestDayMs > dailyLimitMs) broken.push('daily_limit');
  if (hasTooManyWaits(trip)) broken.push('waits');
  return broken;
}
