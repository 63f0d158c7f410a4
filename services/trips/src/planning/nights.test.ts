import fc from 'fast-check';
import t from 'tap';
import { clockAt, courseOf, HOUR_MS, pointsOf, START, townsAlong, trackOf } from '../testing/planning-kit.ts';
import { departureFor } from './arrive-by.ts';
import { layOutCourse } from './course.ts';
import { DEFAULT_HOURS, REST_MS } from './driving-rules.ts';
import { evenNights, hurriedNights } from './nights.ts';
import { pickBreakTowns } from './route-towns.ts';
import { arrivalOf, schedule } from './schedule.ts';

const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 5, numRuns: 150 }));
const nightsFor = (course, maxHours, hours = DEFAULT_HOURS) =>
  evenNights(course, { hours, dailyLimitMs: maxHours * HOUR_MS });
const at = (time) => Date.parse(`2027-06-15T${time}-05:00`);

function nightsOf(course, maxHours, time, hours?) {
  const { breaks } = schedule(nightsFor(course, maxHours, hours)(at(time)));
  return breaks.map(
    ({ mark, arriveAt, departAt }) => `${mark.place.name} ${clockAt(arriveAt)} ${clockAt(departAt)}`,
  );
}

t.test('days are of even length, and the next starts at 08:00', async (t) => {
  t.same(nightsOf(courseOf([[2040, 20.4]]), 9, '08:00'), [
    'town 680 15T14:48 16T08:00',
    'town 1360 16T14:48 17T08:00',
  ]);
  t.same(
    nightsOf(courseOf([[415, 4.15]]), 4, '08:00'),
    ['town 200 15T10:00 16T08:00'],
    'never just short of the end',
  );
});

t.test('a late start ends in the evening, later only if that saves a night', async (t) => {
  t.same(nightsOf(courseOf([[1200, 12]]), 10, '17:30'), ['town 240 15T19:54 16T08:00']);
  t.same(nightsOf(courseOf([[1440, 14.4]]), 10, '17:30'), ['town 440 15T21:54 16T08:00']);
  t.same(nightsOf(courseOf([[600, 6]]), 10, '17:30'), [], 'a trip within the limit is left whole');
});

t.test('a night driver sleeps by day', async (t) => {
  const hours = { from: 20 * HOUR_MS, to: 6 * HOUR_MS };
  t.same(nightsOf(courseOf([[1200, 12]]), 8, '20:00', hours), ['town 600 16T02:00 16T20:00']);
});

t.test('a night is in a town likely to have a hotel, and never on a base', async (t) => {
  const populationAt = (km) => (km === 520 ? 30_000 : 1200);
  t.match(nightsOf(courseOf([[1200, 12]], { populationAt }), 8, '08:00'), [/^town 520/]);

  const track = trackOf([[200, 2]]);
  const names = ['Dyess AFB, TX', 'Fort Bliss, TX', 'Fort Worth, TX', 'Cannon Air Force Base, NM'];
  const towns = townsAlong(track).map(({ town, position }, index) => ({
    position,
    town: { ...town, name: names[index] },
  }));
  t.same(
    pickBreakTowns(towns, track.vertices).map(({ town }) => town.name),
    ['Fort Worth, TX'],
  );
});

t.test('a long stay or crossing is a night, and time aboard is not driving', async (t) => {
  const withFerry = (crossingHours, roadHours) =>
    nightsOf(
      courseOf([
        [400, roadHours],
        [600, crossingHours, 'Sound ferry'],
        [400, roadHours],
      ]),
      8,
      '08:00',
    ).length;
  t.same([withFerry(19, 7), withFerry(5, 4), withFerry(5, 7)], [0, 0, 1]);
  t.same(
    nightsOf(
      courseOf(
        [
          [800, 8],
          [800, 8],
        ],
        { stayHours: 10 },
      ),
      9,
      '08:00',
    ),
    [],
  );
});

t.test('with no town in reach, the day runs on to the first', async (t) => {
  t.match(nightsOf(courseOf([[2000, 20]], { everyKm: 1500 }), 9, '06:00'), [/^town 1500/]);
});

t.test(
  'a day that must pass the limit gets no night just after the start or just short of the end',
  async (t) => {
    function withTownsAt(...kms) {
      const track = trackOf([[1200, 12]]);
      const towns = townsAlong(track, 10).filter(({ position }) => kms.includes(position.metres / 1000));
      return layOutCourse({ track, points: pointsOf(track), towns }, 'car');
    }
    t.same(nightsOf(withTownsAt(20, 40, 1190), 10, '08:00'), []);
    t.same(nightsOf(withTownsAt(40, 1100), 10, '08:00'), ['town 1100 15T19:00 16T08:00']);
    t.same(nightsOf(withTownsAt(100, 1190), 10, '08:00'), ['town 100 15T09:00 16T08:00']);
    t.same(
      nightsOf(withTownsAt(40, 1190), 11.7, '08:00'),
      ['town 40 15T08:24 16T08:00'],
      'a limit that can be kept is kept',
    );
  },
);

const anyTrip = fc
  .record({
    segments: fc.array(
      fc.integer({ min: 0, max: 700 }).map((km) => [km, km / 100]),
      { minLength: 1, maxLength: 4 },
    ),
    stayHours: fc.integer({ min: 0, max: 12 }),
    maxHours: fc.integer({ min: 1, max: 24 }),
    snowEvery: fc.integer({ min: 2, max: 9 }),
  })
  .map(({ segments, stayHours, maxHours, snowEvery }) => {
    const weatherAt = (hour) => (hour % snowEvery === 0 ? { sky: 'snow' } : {});
    return { course: courseOf(segments, { stayHours, weatherAt }), maxHours };
  });
// In the forecast, or either side of the autumn clock change.
const anyInstant = fc
  .tuple(fc.constantFrom(START, Date.parse('2027-11-04T00:00Z')), fc.integer({ min: 0, max: 5 * 24 * 60 }))
  .map(([start, minutes]) => start + minutes * 60_000);

t.test('the daily limit holds in any weather, and every night is a full rest', async (t) => {
  holds(
    t,
    fc.property(anyTrip, anyInstant, ({ course, maxHours }, departAt) =>
      [nightsFor(course, maxHours), hurriedNights(course, maxHours * HOUR_MS)].every((planNights) => {
        const { longestDayMs, breaks, passes } = schedule(planNights(departAt));
        return (
          longestDayMs <= maxHours * HOUR_MS &&
          breaks.every((night) => night.departAt - night.arriveAt >= REST_MS) &&
          passes.every(
            ({ leaveAt, arriveAt }, index) =>
              arriveAt >= leaveAt && leaveAt >= (passes[index - 1]?.arriveAt ?? 0),
          )
        );
      }),
    ),
  );
});

t.test('a departure for arrive_by is in time, or there is none', async (t) => {
  holds(
    t,
    fc.property(anyTrip, anyInstant, fc.integer({ min: 0, max: 120 }), ({ course, maxHours }, now, hours) => {
      const [planNights, arriveBy] = [nightsFor(course, maxHours), now + hours * HOUR_MS];
      const departAt = departureFor(planNights, arriveBy, now, 8 * HOUR_MS);
      return departAt === null
        ? arrivalOf(planNights(now)) > arriveBy
        : departAt >= now && arrivalOf(planNights(departAt)) <= arriveBy;
    }),
  );
});
