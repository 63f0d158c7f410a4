import fc from 'fast-check';
import t from 'tap';
import { RANK } from '../hazards/ranks.ts';
import { brokenConstraints } from '../planning/constraints.ts';
import { MIN_WAIT_MS, REST_MS } from '../planning/driving-rules.ts';
import { schedule } from '../planning/schedule.ts';
import { arrivalAfter, keepsHours } from '../planning/segments.ts';
import { courseOf, HOUR_MS, START, ZONE } from '../testing/planning-kit.ts';
import { runToEnd } from '../testing/run-to-end.ts';
import { halfHoursBetween } from './baseline.ts';
import { costsToDriver } from './costs.ts';
import { search } from './search.ts';

/** The lowest score of all, by trying every break at every place and half hour, with no labels and no bounds. */
function bruteForce({ course, departures, hours, dailyLimitMs, latestArrival, costs }) {
  function onward(from, leaveAt, drivenMs, waits) {
    const mark = course.marks[from.index + 1];
    const { segment, stayMs } = mark;
    const arriveAt = arrivalAfter(segment, leaveAt);
    const driven = drivenMs + (segment.isFerry ? 0 : arriveAt - leaveAt);
    const cost = costs.pass(mark, leaveAt, arriveAt);
    const isAllowed =
      keepsHours(hours, from, mark, leaveAt, arriveAt) && driven <= dailyLimitMs && arriveAt <= latestArrival;
    if (!isAllowed || cost === Infinity) return Infinity;
    if (mark === course.destination) return cost + costs.arrival(arriveAt);

    const isRested = stayMs >= REST_MS || (segment.isFerry && segment.durationMs >= REST_MS);
    const [drivenToday, waitsToday] = isRested ? [0, 0] : [driven, waits];
    const readyAt = arriveAt + stayMs;
    let best = onward(mark, readyAt, drivenToday, waitsToday);
    const slots = mark.place ? halfHoursBetween(readyAt + MIN_WAIT_MS, latestArrival, ZONE) : [];
    for (const until of slots) {
      if (until - arriveAt >= REST_MS)
        best = Math.min(
          best,
          costs.night(mark, arriveAt) + costs.morning(mark, until) + onward(mark, until, 0, 0),
        );
      else if (waitsToday < 2 && until - slots[0] + stayMs <= 7 * HOUR_MS)
        best = Math.min(
          best,
          costs.wait(mark) +
            costs.waitPerMs * (until - readyAt) +
            onward(mark, until, drivenToday, waitsToday + 1),
        );
    }
    return cost + best;
  }
  const scoreOf = (at) =>
    costs.departure(at) + costs.pass(course.origin, at, at) + onward(course.origin, at, 0, 0);
  return Math.min(...departures.map(scoreOf));
}

const SKIES = [{}, {}, {}, {}, {}, { sky: 'light-snow' }, { sky: 'snow' }, { sky: 'heavy-snow' }, null];

const anyProblem = fc
  .record({
    layout: fc.constantFrom(
      { segments: [[300, 4]], everyKm: 80 },
      {
        segments: [
          [150, 2],
          [150, 2],
        ],
        everyKm: 110,
        stayHours: 1,
      },
      {
        segments: [
          [150, 2],
          [150, 2],
        ],
        everyKm: 110,
        stayHours: 9,
      },
      {
        segments: [
          [150, 2],
          [50, 3, 'Sound ferry'],
          [100, 1],
        ],
        everyKm: 1000,
      },
      {
        segments: [
          [150, 2],
          [50, 9, 'Sound ferry'],
          [100, 1],
        ],
        everyKm: 1000,
      },
    ),
    spells: fc.array(fc.constantFrom(...SKIES), { minLength: 40, maxLength: 40 }),
    spellHours: fc.integer({ min: 1, max: 5 }),
    window: fc.constantFrom([6, 22], [9, 17], [20, 6], [5, 23], [0, 0]),
    limitHours: fc.constantFrom(2.5, 3.5, Infinity),
    leaveMinutes: fc.integer({ min: 0, max: 600 }),
    worst: fc.constantFrom(RANK.good, RANK.good, RANK.unknown, RANK.moderate, RANK.high),
  })
  .map(({ layout: { segments, ...layout }, spells, spellHours, window, limitHours, leaveMinutes, worst }) => {
    const weatherAt = (hour, km) =>
      spells[(Math.floor((hour + 24) / spellHours) + 13 * Math.floor(km / 101)) % 40];
    const course = courseOf(segments, {
      ...layout,
      weatherAt,
      populationAt: (km) => (km < 150 ? 1500 : 20_000),
    });
    const hours = { from: window[0] * HOUR_MS, to: window[1] * HOUR_MS };
    const departAt = START + leaveMinutes * 60_000;
    const expected = {
      course,
      departAt,
      arriveAt: departAt + 4 * HOUR_MS,
      nightPlaces: new Set(),
      hours,
      now: START,
      rankIfUnknown: () => RANK.unknown,
    };
    return {
      course,
      hours,
      worst,
      dailyLimitMs: limitHours * HOUR_MS,
      departures: [departAt, ...halfHoursBetween(departAt - HOUR_MS, departAt + HOUR_MS, ZONE)],
      latestArrival: departAt + 22 * HOUR_MS,
      maxWaitsADay: 2,
      costs: costsToDriver(course, expected, worst),
    };
  });

t.test('the search finds what brute force does, and what it finds keeps every rule', async (t) => {
  const seen = new Set();
  for (const [index, problem] of fc
    .sample(anyProblem, { seed: 12, numRuns: 1000, unbiased: true })
    .entries()) {
    const [found, lowest] = [runToEnd(search(problem)), bruteForce(problem)];
    const trip = found && schedule(found);
    const isRight = trip
      ? Math.abs(found.score - lowest) < 1e-6 &&
        brokenConstraints(trip, problem).length === 0 &&
        trip.rank <= problem.worst &&
        trip.arriveAt <= problem.latestArrival
      : lowest === Infinity;
    if (!isRight) t.fail(`case ${index}: the search gave ${found?.score}, and brute force ${lowest}`);
    seen.add(trip ? trip.breaks.map(({ kind }) => kind).join() : 'none');
  }
  for (const breaks of ['none', '', 'wait', 'night', 'wait,wait', 'wait,night', 'night,wait'])
    t.ok(seen.has(breaks), `the cases include "${breaks}"`);
});
