// A resource-constrained shortest path over places and half hours. The places are visited in route order. Each half
// hour at each keeps the labels that no other beats on score, time driven and waits together, so the result is exact.
import { nextHalfHour } from '@sweater-weather/geo/local-time';
import { DAY_MS, HALF_HOUR_MS } from '@sweater-weather/geo/time';
import { type BreakMark, type Course, canBreakAt, type Mark } from '../planning/course.ts';
import { closingTime, MIN_WAIT_MS, REST_MS } from '../planning/driving-rules.ts';
import type { PlannedBreak } from '../planning/schedule.ts';
import { cheapestWithin, isDominated, type Label, withLabel } from './labels.ts';
import { lowerBoundFor, type Problem, type Solution } from './problem.ts';
import { closesOvernight, type Reached, runFrom } from './run.ts';
import type { Steps } from './steps.ts';

/** Who is at a place, by the first half hour at which they may leave. */
interface Stopped {
  firstSlotAt: number;
  /** Their scores are as if they had waited since `firstSlotAt`, so that they can be compared. */
  waiting: Map<number, Label[]>;
  sleeping: Map<number, Label>;
}

/** Nobody stays at a place this long after the first could have left it. It bounds the work on a trip of months. */
const MAX_SPREAD_MS = 7 * DAY_MS;

function toSolution(course: Course, { score, start }: Label): Solution {
  const breaks: PlannedBreak[] = [];
  let step = start;
  for (; step.mark && step.previous; step = step.previous)
    breaks.unshift({ mark: step.mark, until: step.at });
  return { course, departAt: step.at, breaks, score };
}

/** The itinerary with the lowest score that keeps the rules, or null if there is none. */
export function* search(problem: Problem): Steps<Solution | null> {
  const { course, departures, hours, dailyLimitMs, maxWaitsADay, costs } = problem;
  if (departures.length === 0) return null;
  const { marks, origin, destination } = course;
  const lowerBound = lowerBoundFor(problem);
  const earliest = Math.min(...departures);
  const stoppedAt = marks.map(
    ({ timeZone }): Stopped => ({
      firstSlotAt: nextHalfHour(earliest, timeZone),
      waiting: new Map(),
      sleeping: new Map(),
    }),
  );
  let scoreToBeat = problem.scoreToBeat ?? Infinity;
  let best: Label | null = null;

  /** The score that a label must be under to be worth following, when it leaves a mark at a time. */
  function scoreAllowed(mark: Mark, leaveAt: number): number {
    const bound = lowerBound(mark, leaveAt);
    return bound === Infinity ? 0 : scoreToBeat - bound;
  }

  function wait({ mark, arriveAt, cost, driveMs }: Reached<BreakMark>, labels: Label[]): void {
    const { firstSlotAt, waiting } = stoppedAt[mark.index] as Stopped;
    const readyAt = arriveAt + mark.stayMs;
    const slot = Math.ceil((readyAt + MIN_WAIT_MS - firstSlotAt) / HALF_HOUR_MS);
    const allowed = scoreAllowed(mark, readyAt + MIN_WAIT_MS);
    let others = waiting.get(slot) ?? [];
    for (const label of labels) {
      const [paid, drivenMs, waits] = [
        label.score + cost + costs.wait,
        label.drivenMs + driveMs,
        label.waits + 1,
      ];
      if (paid >= allowed || drivenMs > dailyLimitMs || waits > maxWaitsADay) continue;
      const score = paid - costs.waitPerMs * (readyAt - firstSlotAt);
      if (isDominated(others, score, drivenMs, waits)) continue;
      others = withLabel(others, { score, drivenMs, waits, start: label.start });
      waiting.set(slot, others);
    }
  }

  function sleep({ mark, arriveAt, cost, driveMs }: Reached<BreakMark>, labels: Label[]): void {
    const { firstSlotAt, sleeping } = stoppedAt[mark.index] as Stopped;
    const restedAt = arriveAt + Math.max(REST_MS, mark.stayMs + MIN_WAIT_MS);
    const slot = Math.ceil((restedAt - firstSlotAt) / HALF_HOUR_MS);
    const toBeat = Math.min(sleeping.get(slot)?.score ?? Infinity, scoreAllowed(mark, restedAt));
    const cheapest = cheapestWithin(labels, dailyLimitMs - driveMs);
    if (!cheapest || cheapest.score + cost + costs.cheapestNight >= toBeat) return;
    const score = cheapest.score + cost + costs.night(mark, arriveAt);
    if (score < toBeat) sleeping.set(slot, { score, drivenMs: 0, waits: 0, start: cheapest.start });
  }

  /** Follows the labels that leave a mark together, and lets them stop at each place that they reach. */
  function drive(from: Mark, departAt: number, labels: Label[]): void {
    const spareMs = dailyLimitMs - Math.min(...labels.map(({ drivenMs }) => drivenMs));
    const maxCost = scoreToBeat - Math.min(...labels.map(({ score }) => score));
    const { places, end, lastTroubleIndex } = runFrom(problem, from, departAt, spareMs, maxCost);
    for (const reached of places) {
      if (reached.mark.index < lastTroubleIndex) wait(reached, labels);
      sleep(reached, labels);
    }

    const cheapest = end && cheapestWithin(labels, dailyLimitMs - end.driveMs);
    if (!end || !cheapest) return;
    const { mark, arriveAt } = end;
    const rested = { score: cheapest.score + end.cost, drivenMs: 0, waits: 0, start: cheapest.start };
    if (mark === destination) {
      const score = rested.score + costs.arrival(arriveAt);
      if (score < scoreToBeat) [best, scoreToBeat] = [{ ...rested, score }, score];
      return;
    }
    if (canBreakAt(mark)) {
      const here = { mark, arriveAt, cost: 0, driveMs: 0 };
      if (mark.stayMs < REST_MS) wait(here, [rested]);
      sleep(here, [rested]);
    }
    drive(mark, arriveAt + mark.stayMs, [rested]);
  }

  /** Sends off, at each half hour, those who are at a place by then. */
  function leave(mark: BreakMark): void {
    const { firstSlotAt, waiting, sleeping } = stoppedAt[mark.index] as Stopped;
    const firstSlot = Math.min(...waiting.keys(), ...sleeping.keys());
    const boardsFerry = marks[mark.index + 1]?.segment.isFerry;
    let [waiters, sleeper]: [Label[], Label | undefined] = [[], undefined];
    for (let slot = firstSlot; slot < firstSlot + MAX_SPREAD_MS / HALF_HOUR_MS; slot++) {
      const at = firstSlotAt + slot * HALF_HOUR_MS;
      const allowed = scoreAllowed(mark, at);
      if (allowed <= 0) return;
      for (const label of waiting.get(slot) ?? []) waiters = withLabel(waiters, label);
      const rested = sleeping.get(slot);
      if (rested && (!sleeper || rested.score < sleeper.score)) sleeper = rested;
      if (!boardsFerry && closingTime(hours, mark.timeZone, at) < at) {
        // Whoever came within the hours has a night before they open again, not a wait.
        if (closesOvernight(problem) && !mark.segment.isFerry && mark.stayMs === 0) waiters = [];
        continue;
      }

      const setOff = ({ drivenMs, waits, start }: Label, score: number): Label => ({
        score,
        drivenMs,
        waits,
        start: { mark, at, previous: start },
      });
      const morningScore = sleeper ? sleeper.score + costs.morning(mark, at) : Infinity;
      const leaving = sleeper && morningScore < allowed ? [setOff(sleeper, morningScore)] : [];
      for (const waiter of waiters) {
        const score = waiter.score + costs.waitPerMs * (at - firstSlotAt);
        if (score < Math.min(allowed, morningScore)) leaving.push(setOff(waiter, score));
      }
      if (leaving.length > 0) drive(mark, at, leaving);
    }
  }

  for (const at of departures) {
    const score = costs.departure(at) + costs.pass(origin, at, at);
    if (score < scoreAllowed(origin, at))
      drive(origin, at, [{ score, drivenMs: 0, waits: 0, start: { mark: null, at, previous: null } }]);
  }
  for (const mark of marks.filter(canBreakAt)) {
    leave(mark);
    yield;
  }
  return best && toSolution(course, best);
}
