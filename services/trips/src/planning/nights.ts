import type { Town } from '@sweater-weather/contracts/internal/location';
import type { Vertex } from '@sweater-weather/contracts/track';
import { atLocalHour } from '@sweater-weather/geo/local-time';
import { HOUR_MS } from '@sweater-weather/geo/time';
import type { Checkpoint } from './course.ts';

/** A town on the route, at the spot where the road comes closest to it. */
export interface Haven {
  town: Town;
  spot: Vertex;
}

export const MORNING_HOUR = 8;
const MIN_REST_SECONDS = 8 * 3600;
/** Whoever arrives before 04:00 can rest and still leave by noon of that same day. */
const SAME_MORNING_BEFORE_HOUR = 4;

/** A town of this size is likely to have a bed, which is worth stopping a little early for. */
const COMFORTABLE_POPULATION = 10_000;
const STOP_EARLY_SECONDS = 30 * 60;

export function resumeAt(arriveAt: number, zone: string): number {
  const morning = atLocalHour(arriveAt + (24 - SAME_MORNING_BEFORE_HOUR) * HOUR_MS, zone, MORNING_HOUR);
  return Math.max(morning, arriveAt + MIN_REST_SECONDS * 1000);
}

function pickHaven(havens: Haven[], dayStart: number, dayEnd: number): Haven | undefined {
  const ahead = havens.filter(({ spot }) => spot.seconds > dayStart);
  const inReach = ahead.filter(({ spot }) => spot.seconds <= dayEnd);
  const isComfortable = ({ town, spot }: Haven): boolean =>
    town.population >= COMFORTABLE_POPULATION && spot.seconds >= dayEnd - STOP_EARLY_SECONDS;
  return inReach.findLast(isComfortable) ?? inReach.at(-1) ?? ahead[0];
}

/**
 * Where each day's driving ends, which is the same for every departure. A long stay is a night too. Where no
 * town is in reach, the day runs on to the next one, and `overruns` says so.
 */
export function planNights(
  checkpoints: Checkpoint[],
  havens: Haven[],
  maxDriveSeconds: number,
): { nights: Haven[]; overruns: boolean } {
  const rests = checkpoints.filter(
    ({ kind, staySeconds }) => kind === 'destination' || staySeconds >= MIN_REST_SECONDS,
  );
  const nights: Haven[] = [];
  let overruns = false;
  let dayStart = 0;

  for (const rest of rests) {
    const onTheWay = havens.filter(({ spot }) => spot.seconds < rest.seconds);
    while (rest.seconds - dayStart > maxDriveSeconds) {
      const night = pickHaven(onTheWay, dayStart, dayStart + maxDriveSeconds);
      overruns ||= !night || night.spot.seconds - dayStart > maxDriveSeconds;
      if (!night) break;
      nights.push(night);
      dayStart = night.spot.seconds;
    }
    dayStart = rest.seconds;
  }
  return { nights, overruns };
}
