import type { Town } from '@sweater-weather/contracts/internal/location';
import type { Track, Vertex } from '@sweater-weather/contracts/track';
import { atLocalHour } from '@sweater-weather/geo/local-time';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { secondsAtWheel } from './along-track.ts';
import type { RoutePoint } from './route-points.ts';

/** A town on the route, at the position where the road comes closest to it. */
export interface RouteTown {
  town: Town;
  position: Vertex;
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

type Candidate = RouteTown & { drivenSeconds: number };

function pickTown(towns: Candidate[], dayStart: number, dayEnd: number): Candidate | undefined {
  const ahead = towns.filter(({ drivenSeconds }) => drivenSeconds > dayStart);
  const inReach = ahead.filter(({ drivenSeconds }) => drivenSeconds <= dayEnd);
  const isComfortable = ({ town, drivenSeconds }: Candidate): boolean =>
    town.population >= COMFORTABLE_POPULATION && drivenSeconds >= dayEnd - STOP_EARLY_SECONDS;
  return inReach.findLast(isComfortable) ?? inReach.at(-1) ?? ahead[0];
}

/**
 * Where each day's driving ends, which is the same for every departure. A long stay or ferry crossing is a night too.
 * Where no town is in reach, the day runs on to the next one, and `overruns` says so.
 */
export function planNights(
  { track, points, towns }: { track: Track; points: RoutePoint[]; towns: RouteTown[] },
  maxDriveSeconds: number,
): { nights: RouteTown[]; overruns: boolean } {
  const rests = [
    ...points.filter(({ kind, staySeconds }) => kind === 'destination' || staySeconds >= MIN_REST_SECONDS),
    ...track.ferries
      .filter(({ from, to }) => to.seconds - from.seconds >= MIN_REST_SECONDS)
      .map(({ from }) => from),
  ].map((position) => secondsAtWheel(track, position));
  const candidates = towns.map((town) => ({ ...town, drivenSeconds: secondsAtWheel(track, town.position) }));
  const nights: RouteTown[] = [];
  let overruns = false;
  let dayStart = 0;

  for (const rest of rests.sort((first, second) => first - second)) {
    const onTheWay = candidates.filter(({ drivenSeconds }) => drivenSeconds < rest);
    while (rest - dayStart > maxDriveSeconds) {
      const night = pickTown(onTheWay, dayStart, dayStart + maxDriveSeconds);
      overruns ||= !night || night.drivenSeconds - dayStart > maxDriveSeconds;
      if (!night) break;
      nights.push(night);
      dayStart = night.drivenSeconds;
    }
    dayStart = rest;
  }
  return { nights, overruns };
}
