import t from 'tap';
import { wordsIn } from '../hazards/words.ts';
import { courseOf, START } from '../testing/planning-kit.ts';
import { whatToPack } from './pack.ts';
import { schedule } from './schedule.ts';

t.test('packs for the stops and the destination, not for the road', async (t) => {
  const stopping = (weatherAt) =>
    courseOf(
      [
        [60, 1],
        [60, 1],
      ],
      { weatherAt, stayHours: 3 },
    );
  const pack = (weatherAt) =>
    whatToPack(schedule({ course: stopping(weatherAt), departAt: START, breaks: [] }), wordsIn('metric'));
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
