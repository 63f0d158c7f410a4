import { DAY_MS } from '@sweater-weather/geo/time';
import { type BreakMark, canBreakAt, isRest, type Mark } from '../planning/course.ts';
import { closingTime, lengthOf, REST_MS } from '../planning/driving-rules.ts';
import { arrivalAfter, keepsHours } from '../planning/segments.ts';
import type { Problem } from './problem.ts';

/** A mark that a run gets to, with the totals since it set off. */
export interface Reached<Where extends Mark = Mark> {
  mark: Where;
  arriveAt: number;
  cost: number;
  driveMs: number;
}

/** Driving on with no break, as far as the weather and the rules allow. */
export interface Run {
  places: Reached<BreakMark>[];
  /** The destination, or a stay or crossing long enough to start a new day, if it gets there. */
  end: Reached | null;
  /**
   * The last mark at which passing later might help. Beyond it the run is as fast and as cheap as can be, so whoever
   * waited there would do as well to drive on and stop for longer.
   */
  lastTroubleIndex: number;
}

/** Whether the driving hours close for long enough that stopping through them is always a night. */
const closesOvernight = ({ hours }: Problem): boolean => DAY_MS - lengthOf(hours) >= REST_MS;

export function runFrom(
  problem: Problem,
  from: Mark,
  departAt: number,
  spareMs: number,
  maxCost: number,
): Run {
  const { course, hours, costs, latestArrival } = problem;
  const run: Run = { places: [], end: null, lastTroubleIndex: -1 };
  let before = from;
  let at = departAt;
  let cost = 0;
  let driveMs = 0;
  let closesAt = closingTime(hours, from.timeZone, departAt);
  for (let mark = course.marks[from.index + 1]; mark; mark = course.marks[mark.index + 1]) {
    const { segment } = mark;
    const arriveAt = arrivalAfter(segment, at);
    // A stay or a crossing can end outside the driving hours.
    const isAfterPause = before.stayMs > 0 || before.segment.isFerry;
    if (arriveAt - at > segment.durationMs || segment.isFerry || isAfterPause)
      run.lastTroubleIndex = mark.index;
    if (arriveAt > closesAt || mark.timeZone !== before.timeZone) {
      if (!keepsHours(hours, before, mark, at, arriveAt)) {
        // Crossing a time zone can also take one back to before the hours open.
        if (!closesOvernight(problem) || mark.timeZone !== before.timeZone) run.lastTroubleIndex = mark.index;
        return run;
      }
      closesAt = closingTime(hours, mark.timeZone, arriveAt);
    }
    if (!segment.isFerry) driveMs += arriveAt - at;
    if (driveMs > spareMs || arriveAt > latestArrival) return run;
    const passCost = costs.pass(mark, at, arriveAt);
    if (passCost > 0 || isRest(mark)) run.lastTroubleIndex = mark.index;
    cost += passCost;
    if (cost >= maxCost) return run;

    if (mark === course.destination || isRest(mark))
      return { ...run, end: { mark, arriveAt, cost, driveMs } };
    if (canBreakAt(mark)) run.places.push({ mark, arriveAt, cost, driveMs });
    before = mark;
    at = arriveAt + mark.stayMs;
  }
  return run;
}
