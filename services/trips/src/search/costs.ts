import { timeOfDay } from '@sweater-weather/geo/local-time';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { halfHourIndex } from '../hazards/conditions.ts';
import { RANK, type Rank, worseRank } from '../hazards/ranks.ts';
import { addedCountries } from '../planning/countries.ts';
import { type BreakMark, type Course, canBreakAt, type Mark } from '../planning/course.ts';
import { type DrivingHours, sinceOpening, untilClosing, usualStart } from '../planning/driving-rules.ts';
import { rankIfOffSchedule } from '../planning/margin.ts';
import { smallTownPenalty } from '../planning/nights.ts';
import { alertMinutes, pointMinutes, worstAlertMet } from '../planning/segments.ts';

/** What each choice adds to an itinerary's score. None is negative, and Infinity rules a choice out. */
export interface Costs {
  departure(at: number): number;
  pass(mark: Mark, leaveAt: number, arriveAt: number): number;
  wait(mark: BreakMark): number;
  waitPerMs: number;
  /** It does not fall as the day goes on. */
  night(mark: BreakMark, arriveAt: number): number;
  cheapestNight: number;
  morning(mark: BreakMark, leaveAt: number): number;
  /** It never falls as time goes on. */
  arrival(at: number): number;
}

/** Only the time of arrival counts. */
export const soonestArrival = (since: number): Costs => ({
  departure: () => 0,
  pass: () => 0,
  wait: () => 0,
  waitPerMs: 0,
  night: () => 0,
  cheapestNight: 0,
  morning: () => 0,
  arrival: (at) => at - since,
});

/** The trip that the driver has in mind, against which changes are priced. */
export interface Expectation {
  departAt: number;
  arriveAt: number;
  course: Course;
  nightPlaces: Set<string>;
  hours: DrivingHours;
  now: number;
  /** What a point with no forecast counts as, since outrunning the forecast is no way to miss a storm. */
  rankIfUnknown(mark: Mark): Rank;
}

/** Prices in hours of arriving late. They are our own judgement of what a driver minds. */
const PRICES = {
  hourEarlier: 1.5,
  hourLater: 0.25,
  otherRoute: 1,
  hourOfLongerRoute: 1,
  otherCountry: 4,
  wait: 0.75,
  waitNearStart: 1,
  hourWaiting: 0.5,
  night: 2,
  nightElsewhere: 0.5,
  nightNearAnEnd: 3,
  hourOfLateEvening: 0.5,
  hourOfEarlyMorning: 0.5,
  hourOfLateMorning: 0.1,
  /** A point that an hour early or late would make worse than the itinerary's risk. */
  closeCall: 3,
  /** At a rank below the itinerary's worst. */
  hourExposed: { [RANK.good]: 0, [RANK.unknown]: 0, [RANK.moderate]: 2, [RANK.high]: 6, [RANK.severe]: 0 },
};

/** A minute at the itinerary's worst rank outweighs all the prices together. */
const MINUTE_AT_WORST = 1e6;
const NEAR_AN_END_SECONDS = 3600;
const LATE_EVENING_MS = 2 * HOUR_MS;

const hoursOf = (ms: number): number => Math.max(0, ms) / HOUR_MS;

/** The costs of an itinerary whose risk may be no worse than `worst`. */
export function costsToDriver(course: Course, expected: Expectation, worst: Rank): Costs {
  const { hours, now } = expected;
  const { destination } = course;
  const longerMs = (destination.position.seconds - expected.course.destination.position.seconds) * 1000;
  const routeCost =
    course === expected.course
      ? 0
      : PRICES.otherRoute +
        PRICES.hourOfLongerRoute * hoursOf(longerMs) +
        PRICES.otherCountry * addedCountries(course, expected.course).length;
  const sinceOpen = (mark: Mark, at: number): number => sinceOpening(hours, timeOfDay(at, mark.timeZone));
  const usualSinceOpen = sinceOpening(hours, usualStart(hours));

  function exposure(rank: Rank, minutes: number): number {
    if (rank > worst) return Infinity;
    if (rank === worst && rank >= RANK.moderate) return minutes * MINUTE_AT_WORST;
    return (minutes / 60) * PRICES.hourExposed[rank];
  }

  function priceOfPass(mark: Mark, leaveAt: number, arriveAt: number): number {
    const { point, segment } = mark;
    const alert = worstAlertMet(segment, leaveAt, arriveAt);
    let cost = alert ? exposure(alert.rank, alertMinutes(segment, alert)) : 0;
    if (point) {
      const { rank, isKnown } = mark.verdictAt(arriveAt);
      const assumed = isKnown ? rank : worseRank(rank, expected.rankIfUnknown(mark));
      if (assumed > RANK.good) cost += exposure(assumed, pointMinutes(point));
    }
    const isCloseCall = cost < Infinity && rankIfOffSchedule(mark, leaveAt, arriveAt, 1, now) > worst;
    return isCloseCall ? cost + PRICES.closeCall : cost;
  }

  function priceOfNightAt(mark: BreakMark): number {
    const { seconds } = mark.position;
    const isNearAnEnd = Math.min(seconds, destination.position.seconds - seconds) < NEAR_AN_END_SECONDS;
    return (
      PRICES.night +
      smallTownPenalty(mark) +
      (expected.nightPlaces.has(mark.place.name) ? 0 : PRICES.nightElsewhere) +
      (isNearAnEnd ? PRICES.nightNearAnEnd : 0)
    );
  }

  const nightPrices = course.marks.map((mark) => (canBreakAt(mark) ? priceOfNightAt(mark) : Infinity));
  // Alerts go by the minute, and so does how early one can run. Otherwise a price holds for the forecast's half hour.
  const pricesByHalfHour = course.marks.map((): number[] => []);

  return {
    departure: (at) =>
      routeCost +
      PRICES.hourEarlier * hoursOf(expected.departAt - at) +
      PRICES.hourLater * hoursOf(at - expected.departAt),

    pass(mark, leaveAt, arriveAt) {
      const { point, segment, index } = mark;
      if (segment.alerts.length > 0) return priceOfPass(mark, leaveAt, arriveAt);
      if (!point?.series || arriveAt < now + HOUR_MS) return point ? priceOfPass(mark, leaveAt, arriveAt) : 0;
      const known = pricesByHalfHour[index] as number[];
      const halfHour = halfHourIndex(point.series, arriveAt);
      known[halfHour] ??= priceOfPass(mark, leaveAt, arriveAt);
      return known[halfHour];
    },

    wait: ({ position }) => PRICES.wait + (position.seconds < NEAR_AN_END_SECONDS ? PRICES.waitNearStart : 0),
    waitPerMs: PRICES.hourWaiting / HOUR_MS,

    cheapestNight: PRICES.night,
    night({ index, timeZone }, arriveAt) {
      const spareMs = Math.max(0, untilClosing(hours, timeZone, arriveAt));
      return (nightPrices[index] as number) + PRICES.hourOfLateEvening * hoursOf(LATE_EVENING_MS - spareMs);
    },

    morning(mark, leaveAt) {
      const afterUsualMs = sinceOpen(mark, leaveAt) - usualSinceOpen;
      return (
        PRICES.hourOfEarlyMorning * hoursOf(-afterUsualMs) + PRICES.hourOfLateMorning * hoursOf(afterUsualMs)
      );
    },

    arrival: (at) => hoursOf(at - expected.arriveAt),
  };
}
