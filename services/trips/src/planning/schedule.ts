import { atLocalHour } from '@sweater-weather/geo/local-time';
import { DAY_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import type { Visit } from '../hazards/assess.ts';
import { isInForce } from './alerts-on-road.ts';
import { MORNING_HOUR, type RouteTown, resumeAt } from './nights.ts';
import type { AlertOnRoad, RoutePoint } from './route-points.ts';

/** The parts of a trip that stay the same whenever it starts. */
export interface Itinerary {
  points: RoutePoint[];
  nights: RouteTown[];
}

export interface TimedPoint extends Visit {
  point: RoutePoint;
}

/** An unbroken part of a trip, between two of its nights or stays. Its ends are in seconds along the route. */
interface Leg {
  fromSeconds: number;
  toSeconds: number;
  departAt: number;
}

export interface Schedule {
  departAt: number;
  arriveAt: number;
  legs: Leg[];
  timedPoints: TimedPoint[];
  nights: (RouteTown & { arriveAt: number; departAt: number })[];
}

const timeOnLeg = ({ departAt, fromSeconds }: Leg, seconds: number): number =>
  departAt + (Math.round(seconds) - Math.round(fromSeconds)) * 1000;

/** When one leaves a position on the route, after any stay there. */
export function timeOfLeaving({ legs, departAt }: Schedule, seconds: number): number {
  const leg = legs.findLast(({ fromSeconds }) => fromSeconds <= seconds);
  return leg ? timeOnLeg(leg, seconds) : departAt;
}

function isMet({ alert, fromSeconds, toSeconds }: AlertOnRoad, legs: Leg[]): boolean {
  return legs.some((leg) => {
    const [from, to] = [Math.max(fromSeconds, leg.fromSeconds), Math.min(toSeconds, leg.toSeconds)];
    return from <= to && isInForce(alert, timeOnLeg(leg, from), timeOnLeg(leg, to));
  });
}

export function schedule({ points, nights }: Itinerary, departAt: number): Schedule {
  const slept: Schedule['nights'] = [];
  let leg: Leg = { fromSeconds: 0, toSeconds: Infinity, departAt };
  const legs = [leg];
  function pause(seconds: number, until: number): void {
    leg.toSeconds = seconds;
    leg = { fromSeconds: seconds, toSeconds: Infinity, departAt: until };
    legs.push(leg);
  }

  const times = points.map((point) => {
    for (const night of nights
      .slice(slept.length)
      .filter(({ position }) => position.seconds < point.seconds)) {
      const arriveAt = timeOnLeg(leg, night.position.seconds);
      const leaveAt = resumeAt(arriveAt, night.town.timeZone);
      slept.push({ ...night, arriveAt, departAt: leaveAt });
      pause(night.position.seconds, leaveAt);
    }
    const at = timeOnLeg(leg, point.seconds);
    if (point.staySeconds > 0) pause(point.seconds, at + point.staySeconds * 1000);
    return { point, at };
  });

  const timedPoints = times.map(({ point, at }) => {
    const met = point.alerts.filter((onRoad) => isMet(onRoad, legs)).map(({ alert }) => alert);
    return { point, at, alerts: met.length > 1 ? [...new Set(met)] : met };
  });
  return { departAt, arriveAt: times.at(-1)?.at ?? departAt, legs, timedPoints, nights: slept };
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
