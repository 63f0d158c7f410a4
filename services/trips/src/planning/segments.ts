// What driving one segment comes to. Schedules and the search both time a trip with these, so they always agree.
import { MINUTE_MS } from '@sweater-weather/geo/time';
import { RANK, type Rank, worseRank } from '../hazards/ranks.ts';
import { isInForce } from './alerts-on-road.ts';
import type { Mark, Segment, SegmentAlert } from './course.ts';
import { closingTime, type DrivingHours } from './driving-rules.ts';
import type { RoutePoint } from './route-points.ts';

/** When a segment ends, to the second, at the pace that its weather allows. */
export function arrivalAfter(
  { durationMs, isFerry, speedClass, verdictAt }: Segment,
  leaveAt: number,
): number {
  const factor = isFerry ? 1 : verdictAt(leaveAt).speedFactors[speedClass];
  return leaveAt + (factor === 1 ? durationMs : Math.round(durationMs / factor / 1000) * 1000);
}

/** Whether a segment is driven within the driving hours, by the clocks at both its ends. */
export function keepsHours(
  hours: DrivingHours,
  from: Mark,
  to: Mark,
  leaveAt: number,
  arriveAt: number,
): boolean {
  if (to.segment.isFerry || arriveAt === leaveAt) return true;
  if (arriveAt > closingTime(hours, from.timeZone, leaveAt)) return false;
  return from.timeZone === to.timeZone || arriveAt <= closingTime(hours, to.timeZone, arriveAt);
}

export function isMet(
  { alert, fromShare, toShare }: SegmentAlert,
  leaveAt: number,
  arriveAt: number,
): boolean {
  const durationMs = arriveAt - leaveAt;
  return isInForce(alert, leaveAt + fromShare * durationMs, leaveAt + toShare * durationMs);
}

export function worstAlertMet(
  { alerts }: Segment,
  leaveAt: number,
  arriveAt: number,
): SegmentAlert | undefined {
  return alerts.length === 0 ? undefined : alerts.find((alert) => isMet(alert, leaveAt, arriveAt));
}

/** The worst of the alerts on the way to a mark and the weather at it. */
export function rankAt({ point, verdictAt, segment }: Mark, leaveAt: number, arriveAt: number): Rank {
  const ofWeather = point ? verdictAt(arriveAt).rank : RANK.good;
  return worseRank(ofWeather, worstAlertMet(segment, leaveAt, arriveAt)?.rank ?? RANK.good);
}

// Exposure is in whole minutes of fair-weather driving, and even a touch counts as one.

export const pointMinutes = ({ road }: RoutePoint): number =>
  Math.max(1, Math.round((road.to.seconds - road.from.seconds) / 60));

export const alertMinutes = ({ durationMs }: Segment, { fromShare, toShare }: SegmentAlert): number =>
  Math.max(1, Math.round(((toShare - fromShare) * durationMs) / MINUTE_MS));
