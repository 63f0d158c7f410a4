import type { Alert } from '@sweater-weather/contracts/alert';
import type { Risk } from '@sweater-weather/contracts/public/trip-plans';
import { timeOfDay } from '@sweater-weather/geo/local-time';
import { DAY_MS } from '@sweater-weather/geo/time';
import { riskAt, type Visit } from '../hazards/assess.ts';
import { RANK, type Rank, RISK_RANKS, rankOf } from '../hazards/ranks.ts';
import { type BreakMark, type Course, isRest, type Mark } from './course.ts';
import { type DrivingHours, inSmallHours, REST_MS, usualStart } from './driving-rules.ts';
import type { RoutePoint } from './route-points.ts';
import { alertMinutes, arrivalAfter, isMet, pointMinutes, worstAlertMet } from './segments.ts';

/** Stay at a place until a time, and for at least `minMs` even if the weather has made one late. */
export interface PlannedBreak {
  mark: BreakMark;
  until: number;
  minMs?: number;
}

/** All that a driver decides. */
export interface Itinerary {
  course: Course;
  departAt: number;
  /** In route order. */
  breaks: PlannedBreak[];
}

/** The drive to a mark: when one leaves the mark before, and when one gets here. */
export interface Pass {
  mark: Mark;
  leaveAt: number;
  arriveAt: number;
}

export interface TimedPoint extends Visit {
  point: RoutePoint;
  mark: Mark;
  risk: Risk;
}

export interface Break {
  kind: 'wait' | 'night';
  mark: BreakMark;
  arriveAt: number;
  departAt: number;
}

/** An itinerary with its times and its weather. */
export interface Schedule {
  course: Course;
  departAt: number;
  arriveAt: number;
  /** One for each mark. */
  passes: Pass[];
  timedPoints: TimedPoint[];
  breaks: Break[];
  /** The worst on the way. */
  risk: Risk;
  rank: Rank;
  /** Minutes at that rank. */
  exposure: number;
  longestDayMs: number;
  smallHoursMs: number;
  weatherDelayMs: number;
}

function timeItinerary({
  course,
  departAt,
  breaks: planned,
}: Itinerary): Pick<Schedule, 'passes' | 'breaks'> {
  const breaks: Break[] = [];
  let [at, next] = [departAt, 0];
  const passes = course.marks.map((mark) => {
    const [leaveAt, arriveAt] = [at, arrivalAfter(mark.segment, at)];
    at = arriveAt + mark.stayMs;
    const wanted = planned[next];
    if (wanted?.mark === mark) {
      next += 1;
      const until = Math.max(wanted.until, arriveAt + (wanted.minMs ?? 0));
      const kind = until - arriveAt >= REST_MS ? 'night' : 'wait';
      if (until > at) breaks.push({ kind, mark: wanted.mark, arriveAt, departAt: until });
      at = Math.max(at, until);
    }
    return { mark, leaveAt, arriveAt };
  });
  return { passes, breaks };
}

function timePoints(passes: Pass[], { vehicle }: Course): TimedPoint[] {
  const alertsMet = new Map<RoutePoint, Set<Alert>>();
  for (const { mark, leaveAt, arriveAt } of passes) {
    for (const { point, alert } of mark.segment.alerts.filter((each) => isMet(each, leaveAt, arriveAt)))
      alertsMet.set(point, (alertsMet.get(point) ?? new Set<Alert>()).add(alert));
  }
  const timedPoints: TimedPoint[] = [];
  for (const { mark, arriveAt: at } of passes) {
    const { point } = mark;
    if (!point) continue;
    const alerts = [...(alertsMet.get(point) ?? [])];
    timedPoints.push({ point, mark, at, alerts, risk: riskAt({ point, at, alerts }, vehicle) });
  }
  return timedPoints;
}

function exposureAt(rank: Rank, passes: Pass[]): number {
  let minutes = 0;
  for (const { mark, leaveAt, arriveAt } of rank >= RANK.moderate ? passes : []) {
    const alert = worstAlertMet(mark.segment, leaveAt, arriveAt);
    if (alert?.rank === rank) minutes += alertMinutes(mark.segment, alert);
    if (mark.point && mark.verdictAt(arriveAt).rank === rank) minutes += pointMinutes(mark.point);
  }
  return minutes;
}

function timeAtWheel(passes: Pass[]): Pick<Schedule, 'longestDayMs' | 'smallHoursMs' | 'weatherDelayMs'> {
  let [dayMs, longestDayMs, smallHoursMs, weatherDelayMs] = [0, 0, 0, 0];
  for (const [index, { mark, leaveAt, arriveAt }] of passes.entries()) {
    const before = passes[index - 1];
    if (!before) continue;
    if (isRest(before.mark) || leaveAt - before.arriveAt >= REST_MS) dayMs = 0;
    if (mark.segment.isFerry) continue;
    dayMs += arriveAt - leaveAt;
    longestDayMs = Math.max(longestDayMs, dayMs);
    smallHoursMs += inSmallHours(before.mark.timeZone, leaveAt, arriveAt);
    weatherDelayMs += arriveAt - leaveAt - mark.segment.durationMs;
  }
  return { longestDayMs, smallHoursMs, weatherDelayMs };
}

export function schedule(itinerary: Itinerary): Schedule {
  const { course, departAt } = itinerary;
  const { passes, breaks } = timeItinerary(itinerary);
  const timedPoints = timePoints(passes, course);
  let risk: Risk = 'none';
  for (const timed of timedPoints) if (RISK_RANKS[timed.risk] > RISK_RANKS[risk]) risk = timed.risk;
  const rank = rankOf(risk);
  return {
    course,
    departAt,
    arriveAt: passes.at(-1)?.arriveAt ?? departAt,
    passes,
    timedPoints,
    breaks,
    risk,
    rank,
    exposure: exposureAt(rank, passes),
    ...timeAtWheel(passes),
  };
}

/** When an itinerary ends, without the work of rating it. */
export const arrivalOf = (itinerary: Itinerary): number =>
  timeItinerary(itinerary).passes.at(-1)?.arriveAt ?? itinerary.departAt;

export const nightsOf = ({ breaks }: Schedule): Break[] => breaks.filter(({ kind }) => kind === 'night');

export const isUsualMorning = ({ mark, arriveAt, departAt }: Break, hours: DrivingHours): boolean =>
  timeOfDay(departAt, mark.timeZone) === usualStart(hours) && departAt - arriveAt < DAY_MS;

export const isGood = ({ rank }: Schedule): boolean => rank === RANK.good;

/** A change that keeps the worst risk is worth making only if it cuts the time exposed by a quarter. */
const WORTHWHILE_EXPOSURE = 0.75;

export function isClearlySafer(first: Schedule, second: Schedule): boolean {
  if (first.rank !== second.rank) return first.rank < second.rank;
  return first.exposure < second.exposure * WORTHWHILE_EXPOSURE;
}
