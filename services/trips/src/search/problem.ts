import { type Course, isRest, type Mark } from '../planning/course.ts';
import { type DrivingRules, REST_MS } from '../planning/driving-rules.ts';
import type { Itinerary } from '../planning/schedule.ts';
import type { Costs } from './costs.ts';

export interface Problem extends DrivingRules {
  course: Course;
  departures: number[];
  latestArrival: number;
  maxWaitsADay: number;
  costs: Costs;
  /** Only an itinerary that scores below this is wanted. A tight bound saves most of the work. */
  scoreToBeat?: number;
}

export interface Solution extends Itinerary {
  score: number;
}

/** The least that the rest of a trip adds to the score, on leaving a mark at a time. Infinity if it is too late. */
export type LowerBound = (mark: Mark, leaveAt: number) => number;

export function lowerBoundFor({
  course: { marks },
  dailyLimitMs,
  latestArrival,
  costs,
}: Problem): LowerBound {
  const remaining = marks.map(() => ({ ms: 0, cost: 0 }));
  let [elapsedMs, drivenMs, laterNights] = [0, 0, 0];
  const nightsIn = (ms: number): number => Math.max(0, Math.ceil(ms / dailyLimitMs) - 1);
  for (const mark of marks.slice(1).reverse()) {
    // A short stay can be part of a night, so only long ones are counted.
    if (isRest(mark))
      [elapsedMs, drivenMs, laterNights] = [elapsedMs + mark.stayMs, 0, laterNights + nightsIn(drivenMs)];
    elapsedMs += mark.segment.durationMs;
    if (!mark.segment.isFerry) drivenMs += mark.segment.durationMs;
    const nights = laterNights + nightsIn(drivenMs);
    remaining[mark.index - 1] = { ms: elapsedMs + nights * REST_MS, cost: nights * costs.cheapestNight };
  }
  return ({ index }, leaveAt) => {
    const { ms, cost } = remaining[index] ?? { ms: 0, cost: 0 };
    return leaveAt + ms > latestArrival ? Infinity : cost + costs.arrival(leaveAt + ms);
  };
}
