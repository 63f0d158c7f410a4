import t from 'tap';
import { hourOf, MIDNIGHT } from '../testing/forecast-hours.ts';
import { fillSeries, reconcileSeries, toSeries } from './series.ts';

const skiesOf = ({ descriptions, falling, drySky }) =>
  falling.map((index, row) => descriptions[index ?? drySky[row]]?.sky ?? null);

t.test('the next provider fills the hours before, between and after, each with its own sky', async (t) => {
  const own = { sky: 'clear', temperatureCelsius: 1, precipitationMillimetres: 0 };
  const first = toSeries([hourOf(1, own), hourOf(3, own)]);
  const next = toSeries(
    ['rain', 'rain', 'fog', 'rain', 'heavy-snow'].map((sky, hour) =>
      hourOf(hour, {
        sky,
        temperatureCelsius: 10 + hour,
        precipitationMillimetres: 3,
        snowfallMillimetres: 2,
      }),
    ),
  );
  t.same(skiesOf(first), ['clear', null, 'clear']);

  const filled = fillSeries(first, next);
  t.equal(filled.startAt, MIDNIGHT);
  t.same(skiesOf(filled), ['rain', 'clear', 'fog', 'clear', 'heavy-snow']);
  t.same(filled.readings.temperatureCelsius, [10, 1, 12, 1, 14]);
  t.same(filled.readings.precipitationMillimetres, [3, 0, 3, 0, 3]);
  t.strictSame(
    filled.readings.snowfallMillimetres,
    [2, null, 2, null, 2],
    'water and snow come from one provider',
  );
});

t.test('a single missing reading is filled, and hours that neither has stay empty', async (t) => {
  const filled = fillSeries(
    toSeries([hourOf(0, { sky: 'clear', temperatureCelsius: 1 })]),
    toSeries(
      [0, 2].map((hour) => hourOf(hour, { sky: 'fog', temperatureCelsius: 5, visibilityMetres: 200 })),
    ),
  );
  t.strictSame(filled.readings.temperatureCelsius, [1, null, 5]);
  t.strictSame(filled.readings.visibilityMetres, [200, null, 200]);
});

t.test('rain freezes in an hour that is freezing at either end', async (t) => {
  const hours = [2, 1, -1, 1, 2].map((temperatureCelsius, hour) =>
    hourOf(hour, {
      sky: 'light-rain',
      temperatureCelsius,
      precipitationMillimetres: 1,
      snowfallMillimetres: 0,
    }),
  );
  t.same(skiesOf(reconcileSeries(toSeries(hours))), [
    'light-rain',
    'freezing-rain',
    'freezing-rain',
    'light-rain',
    'light-rain',
  ]);
});
