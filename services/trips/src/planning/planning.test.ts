import { localIso } from '@sweater-weather/geo/local-time';
import fc from 'fast-check';
import t from 'tap';
import { wordsIn } from '../hazards/words.ts';
import { HOUR_MS, pointsOf, START, trackOf } from '../testing/planning-kit.ts';
import { alertsOnRoad } from './alerts-on-road.ts';
import { alongTrack, distancesAlong } from './along-track.ts';
import { isGood, rateWindow, recommend } from './departures.ts';
import { explain } from './explain.ts';
import { planNights } from './nights.ts';
import { whatToPack } from './pack.ts';
import { pickSamples } from './route-points.ts';
import { departureFor, schedule } from './schedule.ts';

const ZONE = 'America/Chicago';
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 5, numRuns: 150 }));
const SNOW = { sky: 'heavy-snow' };

function townsAlong(track, everyKm = 40) {
  return distancesAlong(track, everyKm * 1000, 1000).map((metres) => ({
    position: alongTrack(track, metres),
    town: { name: `town ${metres / 1000}`, population: 2000, timeZone: ZONE },
  }));
}

function advise(weatherAt, { flexibleHours = 12, now = START - 20 * HOUR_MS } = {}) {
  const itinerary = { points: pointsOf(trackOf([[200, 2]]), weatherAt), nights: [] };
  const departures = rateWindow(itinerary, { askedAt: START, flexibleHours, now }, 'car');
  const asked = departures.find(({ departAt }) => departAt === START);
  const best = recommend(departures, asked);
  return { departures, asked, best, reason: explain(best, asked, departures.length > 1, 'car') };
}

t.test('each sample of the router, fewer only past the limit, plus each stop', async (t) => {
  const kilometres = (track, max) => pickSamples(track, max).map(({ metres }) => metres / 1000);
  t.same(
    kilometres(
      trackOf(
        [
          [60, 1],
          [40, 1],
        ],
        true,
      ),
      100,
    ),
    [0, 25, 50, 60, 75, 100],
  );
  t.same(kilometres(trackOf([[400, 4]]), 5), [0, 100, 200, 300, 400]);
  t.equal(kilometres(trackOf([[4500, 40]]), 100).length, 100);
  t.same(kilometres(trackOf([[0, 0]]), 100), [0, 0]);
});

t.test("samples are timed by each segment's own speed", async (t) => {
  const hours = pickSamples(
    trackOf([
      [100, 1],
      [36, 3],
    ]),
    100,
  ).map(({ seconds }) => Number((seconds / 3600).toFixed(2)));
  t.same(hours, [0, 0.25, 0.5, 0.75, 1, 3.08, 4]);
});

t.test('a ferry has a point at each dock and none at sea, and its time is no exposure', async (t) => {
  const samples = pickSamples(
    trackOf([
      [40, 1],
      [100, 5, 'Sound ferry'],
      [10, 0.25],
    ]),
    100,
  );
  t.same(
    samples.map(({ metres }) => metres / 1000),
    [0, 25, 40, 140, 150],
  );
  t.equal(
    samples.reduce((sum, { road }) => sum + road.to.seconds - road.from.seconds, 0),
    1.25 * 3600,
  );
});

t.test('time aboard a ferry is rest', async (t) => {
  const nightsWith = (crossingHours, roadHours) => {
    const track = trackOf([
      [400, roadHours],
      [600, crossingHours, 'Sound ferry'],
      [400, roadHours],
    ]);
    const towns = townsAlong(track).filter(
      ({ position }) => position.metres <= 400e3 || position.metres >= 1000e3,
    );
    return planNights({ track, points: pointsOf(track), towns }, 8 * 3600).nights.length;
  };
  t.same([nightsWith(19, 7), nightsWith(5, 4), nightsWith(5, 7)], [0, 0, 1]);
});

t.test('an alert counts while it is in force on the part of the road that it covers', async (t) => {
  const track = trackOf([[100, 1]]);
  // The car is inside from 18 to 19.2 minutes after leaving, between the points at 25 and 50 km.
  const spans = [{ fromMetres: 30_000, toMetres: 32_000 }];
  const meets = (fromMinute, toMinute) => {
    const [startsAt, endsAt] = [fromMinute, toMinute].map((minute) => minute && START + minute * 60_000);
    const alerts = [{ alert: { startsAt, endsAt }, spans }];
    const points = pointsOf(track).map((point) => ({ ...point, alerts: alertsOnRoad(track, point, alerts) }));
    return schedule({ points, nights: [] }, START)
      .timedPoints.map(({ alerts }) => alerts.length)
      .join('');
  };
  t.same([meets(null, null), meets(19, 60), meets(1, 18.5)], ['01000', '01000', '01000']);
  t.same([meets(20, null), meets(1, 18)], ['00000', '00000']);
});

t.test('says so when the time asked is fine', async (t) => {
  const { best, asked, reason, departures } = advise(() => ({}));
  t.same([best === asked, reason, departures.length], [true, 'The time you asked for is fine.', 25]);
});

t.test('recommends the nearest good departure, and says why', async (t) => {
  const storm = (from, to) => (hour, km) => (km === 100 && hour >= from && hour <= to ? SNOW : {});
  t.equal(advise(storm(-9, 5)).reason, 'Leave 5 hours later to miss heavy snow near km 100.');
  t.equal(advise(storm(1, 5)).reason, 'Leave 1 hour earlier to miss heavy snow near km 100.');
  t.match(advise(storm(1, 5), { now: START }).reason, /^Leave 5 hours later/);
  t.equal(
    advise(storm(-99, 99)).reason,
    'Expect heavy snow near km 100. No other time in the window is clearly better.',
  );
});

t.test('one blizzard outweighs a whole drive of snow, and then the time exposed counts', async (t) => {
  const blizzard = advise((_, km) => (km === 100 ? { sky: 'blizzard' } : {})).asked.score;
  const [allSnow, someSnow] = [200, 50].map(
    (until) => advise((_, km) => (km <= until ? SNOW : {})).asked.score,
  );
  t.ok(blizzard > allSnow && allSnow > someSnow);
});

t.test('never sends a driver from a known storm into the unknown', async (t) => {
  const { best, asked } = advise((hour) => (hour > 4 ? null : SNOW));
  t.equal(best, asked);
  t.match(
    advise((hour) => (hour > 0 ? null : {})).reason,
    /^Leave 2 hours earlier to miss a stretch with no forecast/,
  );
});

t.test('each day ends in a town within the limit, and the next starts at 08:00', async (t) => {
  const track = trackOf([[2000, 20]]);
  const points = pointsOf(track);
  const { nights, overruns } = planNights({ track, points, towns: townsAlong(track) }, 9 * 3600);
  const timed = schedule({ points, nights }, START);
  t.same(
    timed.nights.map(({ town, arriveAt, departAt }) => [
      town.name,
      localIso(arriveAt, ZONE).slice(8, 16),
      localIso(departAt, ZONE).slice(8, 16),
    ]),
    [
      ['town 880', '15T21:48', '16T08:00'],
      ['town 1760', '16T16:48', '17T08:00'],
    ],
  );
  t.same([localIso(timed.arriveAt, ZONE).slice(8, 16), overruns], ['17T10:24', false]);
  t.ok(planNights({ track, points, towns: townsAlong(track, 1500) }, 9 * 3600).overruns);
  t.same(
    planNights(
      {
        track,
        points: pointsOf(
          trackOf(
            [
              [800, 8],
              [800, 8],
            ],
            true,
          ),
          undefined,
          10 * 3600,
        ),
        towns: townsAlong(track),
      },
      9 * 3600,
    ).nights,
    [],
  );
});

t.test('packs for the stops and the destination, not for the road', async (t) => {
  const pack = (weatherAt) =>
    whatToPack(
      schedule(
        {
          points: pointsOf(
            trackOf(
              [
                [60, 1],
                [60, 1],
              ],
              true,
            ),
            weatherAt,
            3 * 3600,
          ),
          nights: [],
        },
        START,
      ),
      wordsIn('metric'),
    );
  t.same(
    pack((_, km) => (km === 25 ? { sky: 'rain', feelsLikeCelsius: -5 } : {})),
    [],
  );
  t.same(
    pack((hour, km) => (km === 60 && hour === 3 ? { sky: 'rain', uvIndex: 7 } : {})).map(({ item }) => item),
    ['umbrella', 'sunscreen'],
  );
  t.same(
    pack((_, km) => (km === 120 ? { temperatureCelsius: -1, feelsLikeCelsius: -6 } : {})),
    [
      { item: 'sweater', reason: 'It feels like -6 °C in km 120.' },
      { item: 'coat', reason: 'It feels like -6 °C in km 120.' },
      { item: 'ice_scraper', reason: 'It is -1 °C in km 120.' },
    ],
  );
  t.same(
    pack(() => ({ temperatureCelsius: null, feelsLikeCelsius: null, uvIndex: null })),
    [],
  );
});

const anyItinerary = fc
  .record({
    segments: fc.array(fc.tuple(fc.integer({ min: 0, max: 400 }), fc.integer({ min: 0, max: 6 })), {
      minLength: 1,
      maxLength: 4,
    }),
    stayHours: fc.integer({ min: 0, max: 12 }),
    maxHours: fc.integer({ min: 1, max: 24 }),
  })
  .map(({ segments, stayHours, maxHours }) => {
    const track = trackOf(segments, true);
    const points = pointsOf(track, undefined, stayHours * 3600);
    return {
      points,
      nights: planNights({ track, points, towns: townsAlong(track) }, maxHours * 3600).nights,
    };
  });
// Either side of the autumn clock change.
const anyInstant = fc
  .integer({ min: 0, max: 5 * 24 * 60 })
  .map((minutes) => Date.parse('2027-11-04T00:00Z') + minutes * 60_000);

t.test('times never run backwards', async (t) => {
  holds(
    t,
    fc.property(anyItinerary, anyInstant, anyInstant, (itinerary, first, second) => {
      const [early, late] = [Math.min(first, second), Math.max(first, second)].map((departAt) =>
        schedule(itinerary, departAt),
      );
      const times = [early.departAt, ...early.timedPoints.map(({ at }) => at)];
      const isAwake = (at) =>
        early.nights.every(({ arriveAt, departAt }) => at <= arriveAt || at >= departAt);
      return (
        times.slice(1).every((at, index) => at >= times[index] && isAwake(at)) &&
        early.arriveAt <= late.arriveAt
      );
    }),
  );
});

t.test('a departure for arrive_by is in time, or there is none', async (t) => {
  holds(
    t,
    fc.property(anyItinerary, anyInstant, anyInstant, (itinerary, now, arriveBy) => {
      const departAt = departureFor(itinerary, arriveBy, now, ZONE);
      return departAt === null
        ? schedule(itinerary, now).arriveAt > arriveBy
        : departAt >= now && schedule(itinerary, departAt).arriveAt <= arriveBy;
    }),
  );
});

t.test('the recommendation is never worse than the time asked, and is good whenever any is', async (t) => {
  const spells = fc.array(
    fc.constantFrom({}, {}, null, SNOW, { sky: 'fog' }, { sky: 'blizzard' }, { sky: 'drizzle' }),
    { minLength: 16, maxLength: 16 },
  );
  holds(
    t,
    fc.property(spells, (weather) => {
      const { best, asked, departures } = advise(
        (hour, km) => weather[(Math.floor((hour + 24) / 3) + Number(km > 100)) % 16],
      );
      return (
        best.score <= asked.score &&
        best.unknownPoints <= asked.unknownPoints &&
        isGood(best) === departures.some(isGood)
      );
    }),
  );
});
