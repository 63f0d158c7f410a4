import { atLocalHour } from '@sweater-weather/geo/local-time';
import { DAY_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import type { Checkpoint } from './course.ts';
import { type Haven, MORNING_HOUR, resumeAt } from './nights.ts';

/** The parts of a trip that stay the same whenever it starts. */
export interface Itinerary {
  checkpoints: Checkpoint[];
  nights: Haven[];
}

export interface Schedule {
  departAt: number;
  arriveAt: number;
  passes: { checkpoint: Checkpoint; at: number }[];
  nights: (Haven & { arriveAt: number; departAt: number })[];
}

export function schedule({ checkpoints, nights }: Itinerary, departAt: number): Schedule {
  const slept: Schedule['nights'] = [];
  let pausedMs = 0;
  const reach = (driveSeconds: number): number => departAt + Math.round(driveSeconds) * 1000 + pausedMs;

  const passes = checkpoints.map((checkpoint) => {
    for (
      let night = nights[slept.length];
      night && night.spot.seconds < checkpoint.seconds;
      night = nights[slept.length]
    ) {
      const arriveAt = reach(night.spot.seconds);
      const leaveAt = resumeAt(arriveAt, night.town.timeZone);
      slept.push({ ...night, arriveAt, departAt: leaveAt });
      pausedMs += leaveAt - arriveAt;
    }
    const at = reach(checkpoint.seconds);
    pausedMs += checkpoint.staySeconds * 1000;
    return { checkpoint, at };
  });
  return { departAt, arriveAt: passes.at(-1)?.at ?? departAt, passes, nights: slept };
}

/** The last departure from `earliest` on that arrives in time, to the minute; or null if even that one is late. */
export function departureFor(
  itinerary: Itinerary,
  arriveBy: number,
  earliest: number,
  originZone: string,
): number | null {
  const isInTime = (departAt: number): boolean => schedule(itinerary, departAt).arriveAt <= arriveBy;
  if (!isInTime(earliest)) return null;

  // Leaving later never means arriving earlier, so halving finds it.
  let [inTime, late] = [Math.floor(earliest / MINUTE_MS), Math.floor(arriveBy / MINUTE_MS) + 1];
  while (late - inTime > 1) {
    const middle = Math.floor((inTime + late) / 2);
    if (isInTime(middle * MINUTE_MS)) inTime = middle;
    else late = middle;
  }
  const latest = Math.max(earliest, inTime * MINUTE_MS);
  if (itinerary.nights.length === 0) return latest;

  // With a night to come, the last possible departure drives into the small hours and gains nothing by it.
  const mornings = [latest, latest - DAY_MS].map((at) => atLocalHour(at, originZone, MORNING_HOUR));
  return mornings.find((morning) => morning <= latest && morning >= earliest) ?? latest;
}
