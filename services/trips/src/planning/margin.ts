import { HALF_HOUR_MS, HOUR_MS } from '@sweater-weather/geo/time';
import { RANK, type Rank, worseRank } from '../hazards/ranks.ts';
import type { Mark } from './course.ts';
import { isGood, type Schedule } from './schedule.ts';
import { rankAt } from './segments.ts';

const MAX_MARGIN_HOURS = 3;

/** The worst that a pass becomes when one runs up to some hours early or late. Nobody can run early into the past. */
export function rankIfOffSchedule(
  mark: Mark,
  leaveAt: number,
  arriveAt: number,
  hours: number,
  now: number,
): Rank {
  let rank: Rank = RANK.good;
  for (let shift = -hours * HOUR_MS; shift <= hours * HOUR_MS; shift += HALF_HOUR_MS) {
    if (arriveAt + shift >= now) rank = worseRank(rank, rankAt(mark, leaveAt + shift, arriveAt + shift));
  }
  return rank;
}

/** How many whole hours early or late a good trip can run and stay good. */
export function marginHours(trip: Schedule, now: number): number {
  const staysGood = (hours: number): boolean =>
    trip.passes.every(
      ({ mark, leaveAt, arriveAt }) => rankIfOffSchedule(mark, leaveAt, arriveAt, hours, now) === RANK.good,
    );
  let hours = 0;
  while (isGood(trip) && hours < MAX_MARGIN_HOURS && staysGood(hours + 1)) hours += 1;
  return hours;
}
