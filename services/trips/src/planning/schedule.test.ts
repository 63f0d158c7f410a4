import t from 'tap';
import { wordsIn } from '../hazards/words.ts';
import { clockAt, courseOf, HOUR_MS, pointsOf, START, trackOf } from '../testing/planning-kit.ts';
import { alertsOnRoad } from './alerts-on-road.ts';
import { layOutCourse } from './course.ts';
import { marginHours } from './margin.ts';
import { schedule } from './schedule.ts';
import { endOfRoad, findStretches } from './stretches.ts';

const drive = (course, breaks = []) => schedule({ course, departAt: START, breaks });

t.test('an alert counts while it is in force on the part of the road that it covers', async (t) => {
  const track = trackOf([[100, 1]]);
  // The car is inside from 18 to 19.2 minutes after leaving, between the points at 25 and 50 km.
  const spans = [{ fromMetres: 30_000, toMetres: 32_000 }];
  const meets = (fromMinute, toMinute) => {
    const [startsAt, endsAt] = [fromMinute, toMinute].map((minute) => minute && START + minute * 60_000);
    const alerts = [{ alert: { event: 'Flash Flood Warning', startsAt, endsAt }, spans }];
    const points = pointsOf(track).map((point) => ({ ...point, alerts: alertsOnRoad(track, point, alerts) }));
    return drive(layOutCourse({ track, points, towns: [] }, 'car'))
      .timedPoints.map(({ alerts }) => alerts.length)
      .join('');
  };
  t.same([meets(null, null), meets(19, 60), meets(1, 18.5)], ['01000', '01000', '01000']);
  t.same([meets(20, null), meets(1, 18)], ['00000', '00000']);
});

t.test("weather slows the drive by the one lowest published factor, for the road's speed", async (t) => {
  const speedIn = (weather, km = 105, ferry = undefined) => {
    const { arriveAt } = drive(courseOf([[km, 1, ferry]], { weatherAt: () => weather }));
    return Number((HOUR_MS / (arriveAt - START)).toFixed(2));
  };
  const heavySnow = { sky: 'heavy-snow', snowfallMillimetres: 20, visibilityMetres: 300 };
  t.same(
    [88, 105, 121].map((km) => speedIn(heavySnow, km)),
    [0.88, 0.85, 0.81],
  );
  t.same(
    [1, 2, 5].map((snowfallMillimetres) => speedIn({ sky: 'snow', snowfallMillimetres })),
    [0.89, 0.88, 0.86],
  );
  t.same(
    [2, 3, 7].map((precipitationMillimetres) => speedIn({ sky: 'rain', precipitationMillimetres })),
    [1, 0.94, 0.93],
  );
  t.same(
    [
      speedIn({ visibilityMetres: 1000 }),
      speedIn({ temperatureCelsius: -25 }),
      speedIn({ sky: 'freezing-rain' }),
    ],
    [0.94, 0.94, 0.85],
  );
  t.same([speedIn(null), speedIn(heavySnow, 105, 'Sound ferry')], [1, 1]);
});

t.test('a stretch runs as far as one hazard does, and ends at a break', async (t) => {
  const weatherAt = (_, km) => {
    if (km >= 350) return null;
    return {
      ...(km >= 100 && km <= 200 && { gustMetresPerSecond: km === 150 ? 26 : 20 }),
      ...(km === 200 && { temperatureCelsius: 41 }),
    };
  };
  const course = courseOf([[400, 4]], { weatherAt });
  const shown = (trip) =>
    findStretches(trip, wordsIn('metric')).map(({ finding, rank, first, last }) => {
      const ends = [endOfRoad(trip, first, 'from'), endOfRoad(trip, last, 'to')];
      return [
        finding?.kind,
        rank,
        ...ends.map(({ position, at }) => `${position.metres / 1000} ${clockAt(at)}`),
      ];
    });
  t.same(shown(drive(course)), [
    ['wind', 4, '87.5 15T13:52', '212.5 15T15:07'],
    ['heat', 3, '187.5 15T14:52', '212.5 15T15:07'],
    [undefined, 2, '337.5 15T16:22', '400 15T17:00'],
  ]);
  const mark = course.marks.find(({ place }) => place?.name === 'town 160');
  t.same(shown(drive(course, [{ mark, until: START + 3 * HOUR_MS }])).slice(0, 2), [
    ['wind', 4, '87.5 15T13:52', '160 15T14:36'],
    ['wind', 3, '162.5 15T16:01', '212.5 15T16:31'],
  ]);
});

t.test('the margin is how far off schedule a good trip stays good', async (t) => {
  const marginBefore = (stormHour) =>
    marginHours(
      drive(courseOf([[100, 1]], { weatherAt: (hour) => (hour >= stormHour ? { sky: 'snow' } : {}) })),
      START,
    );
  t.same([1, 2, 3, 4, 20].map(marginBefore), [0, 0, 1, 2, 3]);
});
