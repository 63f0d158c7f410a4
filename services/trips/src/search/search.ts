// A resource-constrained shortest path over places and half hours. The places are visited in route order. Each half
// hour at each keeps the labels that no other beats on score, time driven and waits together, so the result is exact.
import { nextHalfHour } from '@sweater-weather/geo/local-time';
import { DAY_MS, HALF_HOUR_MS } from '@sweater-weather/geo/time';
import { type BreakMark, type Course, canBreakAt, type Mark } from '../planning/course.ts';
import { MIN_WAIT_MS, REST_MS, untilClosing } from '../planning/driving-rules.ts';
import type { PlannedBreak } from '../planning/schedule.ts';
import { cheapestWithin, isDominated, type Label, setOff, withLabel } from './labels.ts';
import { lowerBoundFor, type Problem, type Solution } from './problem.ts';
import { type Reached, runFrom } from './run.ts';
import type { Steps } from './steps.ts';

/** Who is at a place, by the first half hour at which they may leave. */
interface Stopped {
  firstSlotAt: number;
  /** Their scores are as if they had waited since `firstSlotAt`, so that they can be compared. */
  waiting: Label[][];
  sleeping: Label[];
}

/** Nobody stays at a place this long after the first could have left it. It bounds the work on a trip of months. */
const MAX_SPREAD_MS = 7 * DAY_MS;

const NOBODY: Label[] = [];

const firstFilled = (slots: unknown[]): number => (slots.length > 0 ? slots.findIndex(Boolean) : Infinity);

/** How many half hours a wait can run on past its first, and still be shorter than a night. */
const extraWaitSlots = ({ stayMs }: Mark): number =>
  Math.floor((REST_MS - stayMs - MIN_WAIT_MS) / HALF_HOUR_MS) - 1;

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
      waiting: [],
      sleeping: [],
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
    let others = waiting[slot] ?? NOBODY;
    for (const label of labels) {
      const paid = label.score + cost + costs.wait(mark);
      const drivenMs = label.drivenMs + driveMs;
      const waits = label.waits + 1;
      if (paid >= allowed || drivenMs > dailyLimitMs || waits > maxWaitsADay) continue;
      const score = paid - costs.waitPerMs * (readyAt - firstSlotAt);
      if (isDominated(others, score, drivenMs, waits)) continue;
      others = withLabel(others, { score, drivenMs, waits, start: label.start });
      waiting[slot] = others;
    }
  }

  function sleep({ mark, arriveAt, cost, driveMs }: Reached<BreakMark>, labels: Label[]): void {
    const { firstSlotAt, sleeping } = stoppedAt[mark.index] as Stopped;
    const restedAt = arriveAt + Math.max(REST_MS, mark.stayMs + MIN_WAIT_MS);
    const slot = Math.ceil((restedAt - firstSlotAt) / HALF_HOUR_MS);
    const toBeat = Math.min(sleeping[slot]?.score ?? Infinity, scoreAllowed(mark, restedAt));
    const cheapest = cheapestWithin(labels, dailyLimitMs - driveMs);
    if (!cheapest || cheapest.score + cost + costs.cheapestNight >= toBeat) return;
    const score = cheapest.score + cost + costs.night(mark, arriveAt);
    if (score < toBeat) sleeping[slot] = { score, drivenMs: 0, waits: 0, start: cheapest.start };
  }

  /** Follows the labels that leave a mark together, and lets them stop at each place. True if they met no trouble. */
  function drive(from: Mark, departAt: number, labels: Label[]): boolean {
    let spareMs = 0;
    let maxCost = 0;
    for (const { drivenMs, score } of labels) {
      spareMs = Math.max(spareMs, dailyLimitMs - drivenMs);
      maxCost = Math.max(maxCost, scoreToBeat - score);
    }
    const { places, end, lastTroubleIndex } = runFrom(problem, from, departAt, spareMs, maxCost);
    for (const reached of places) {
      if (reached.mark.index < lastTroubleIndex) wait(reached, labels);
      sleep(reached, labels);
    }

    const cheapest = end && cheapestWithin(labels, dailyLimitMs - end.driveMs);
    if (end && cheapest) reachRest(end, cheapest);
    return lastTroubleIndex < 0;
  }

  function reachRest({ mark, arriveAt, cost }: Reached, cheapest: Label): void {
    const rested = { score: cheapest.score + cost, drivenMs: 0, waits: 0, start: cheapest.start };
    if (mark === destination) {
      const score = rested.score + costs.arrival(arriveAt);
      if (score < scoreToBeat) [best, scoreToBeat] = [{ ...rested, score }, score];
      return;
    }
    if (canBreakAt(mark)) {
      const here = { mark, arriveAt, cost: 0, driveMs: 0 };
      wait(here, [rested]);
      sleep(here, [rested]);
    }
    drive(mark, arriveAt + mark.stayMs, [rested]);
  }

  /** Sends off, at each half hour, those who are at a place by then. */
  function leave(mark: BreakMark): void {
    const { firstSlotAt, waiting, sleeping } = stoppedAt[mark.index] as Stopped;
    const firstSlot = Math.min(firstFilled(waiting), firstFilled(sleeping));
    const boardsFerry = marks[mark.index + 1]?.segment.isFerry;
    const extraSlots = extraWaitSlots(mark);
    let sleeper: Label | undefined;
    // Once a rested driver has had a run with no trouble, leaving later that day at no lower score gains nothing.
    let untroubledScore = Infinity;
    for (let slot = firstSlot; slot < firstSlot + MAX_SPREAD_MS / HALF_HOUR_MS; slot++) {
      const at = firstSlotAt + slot * HALF_HOUR_MS;
      const allowed = Math.min(scoreAllowed(mark, at), untroubledScore);
      if (scoreAllowed(mark, at) <= 0) return;
      const rested = sleeping[slot];
      if (rested && (!sleeper || rested.score < sleeper.score)) sleeper = rested;
      if (!boardsFerry && untilClosing(hours, mark.timeZone, at) < 0) {
        untroubledScore = Infinity;
        continue;
      }

      const morningScore = sleeper ? sleeper.score + costs.morning(mark, at) : Infinity;
      let leaving = sleeper && morningScore < allowed ? [setOff(sleeper, morningScore, mark, at)] : [];
      for (let since = Math.max(0, slot - extraSlots); since <= slot && since < waiting.length; since++) {
        for (const waiter of waiting[since] ?? NOBODY) {
          const score = waiter.score + costs.waitPerMs * (at - firstSlotAt);
          if (score < allowed && !isDominated(leaving, score, waiter.drivenMs, waiter.waits))
            leaving = withLabel(leaving, setOff(waiter, score, mark, at));
        }
      }
      const isUntroubled = leaving.length > 0 && drive(mark, at, leaving);
      if (isUntroubled && morningScore < allowed) untroubledScore = morningScore;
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
