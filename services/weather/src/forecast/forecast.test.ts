import { testClock } from '@sweater-weather/platform/testing/service-kit';
import { startSandbox } from '@sweater-weather/sandbox/sandbox';
import t from 'tap';
import { PLACES, weatherService } from '../testing/weather-kit.ts';
import { extend } from './forecast.ts';

const HOUR_MS = 3_600_000;

t.test('a forecast is extended with no gap by one whose hours are half an hour out of step', async (t) => {
  const forecastOf = (hours) => ({ days: [], hours: hours.map((hour) => ({ at: hour * HOUR_MS })) });
  const extended = (next) => extend(forecastOf([0, 1]), forecastOf(next)).hours;
  t.same(extended([0.5, 1.5, 2.5]), forecastOf([0, 1, 1.5, 2.5]).hours);
  t.same(extended([1, 2]), forecastOf([0, 1, 2]).hours);
});

for (const provider of ['weatherapi', 'open-meteo']) {
  async function at(t, iso, place?) {
    const clock = testClock(iso);
    const sandbox = await startSandbox({ clock });
    t.teardown(() => sandbox.close());
    const environment = { ...sandbox.baseUrls, ...sandbox.keys, WEATHER_PROVIDERS: provider };
    return { clock, sandbox, ...(await weatherService(t, { place, environment, clock })) };
  }

  /** Makes each hour's temperature the number of hours since an instant, which shows which hour was picked. */
  const countHoursFrom = (sandbox, iso) =>
    sandbox.setWeather((_, at) => ({ temperatureCelsius: (at - Date.parse(iso)) / HOUR_MS }));
  const temperatures = ({ hourly_weather }) => hourly_weather.map(({ temperature }) => temperature);
  const dates = ({ daily_weather }) => daily_weather.map(({ date }) => date);

  t.test(`${provider}: in the evening, today is still the place's today`, async (t) => {
    const { forecast } = await at(t, '2027-07-15T02:30Z');
    t.same(dates(await forecast()), ['2027-07-14', '2027-07-15', '2027-07-16', '2027-07-17', '2027-07-18']);
  });

  t.test(`${provider}: nothing cached outlives midnight`, async (t) => {
    const { get, forecast, clock } = await at(t, '2027-07-14T23:58-04:00');
    t.equal((await get('forecast')).headers['cache-control'], 'public, max-age=120');
    clock.advance(4 * 60_000);
    t.same(dates(await forecast()), ['2027-07-15', '2027-07-16', '2027-07-17', '2027-07-18', '2027-07-19']);
  });

  t.test(`${provider}: a skipped hour takes the next hour's values`, async (t) => {
    const { forecast, sandbox } = await at(t, '2027-03-14T00:30-05:00');
    countHoursFrom(sandbox, '2027-03-14T00:00-05:00');
    const reply = await forecast('&units=metric');
    t.same(temperatures(reply), [0, 1, 2, ...Array.from({ length: 21 }, (_, index) => index + 2)]);
    t.equal(new Set(dates(reply)).size, 5);
  });

  t.test(`${provider}: a repeated hour takes its first values`, async (t) => {
    const { forecast, sandbox } = await at(t, '2027-11-07T12:00-05:00');
    countHoursFrom(sandbox, '2027-11-07T00:00-04:00');
    const reply = await forecast('&units=metric');
    t.same(temperatures(reply), [0, 1, ...Array.from({ length: 22 }, (_, index) => index + 3)]);
    t.same(dates(reply), ['2027-11-07', '2027-11-08', '2027-11-09', '2027-11-10', '2027-11-11']);
  });

  t.test(`${provider}: sunrises go by the clock in force that day`, async (t) => {
    const sunriseHours = async (iso) =>
      (await (await at(t, iso)).forecast()).daily_weather.map(
        ({ date, sunrise }) => `${date.slice(8)} ${sunrise.slice(0, 4)}`,
      );
    t.match(await sunriseHours('2027-03-13T12:00Z'), ['13 06:1', '14 07:', '15 07:', '16 07:', '17 07:']);
    t.match(await sunriseHours('2027-11-06T12:00Z'), ['06 07:3', '07 06:3', '08 06:3', '09 06:3', '10 06:3']);
  });

  t.test(`${provider}: a half-hour zone has its own whole hours`, async (t) => {
    const { forecast, sandbox } = await at(t, '2027-01-15T06:10Z', PLACES.mumbai);
    countHoursFrom(sandbox, '2027-01-15T00:00+05:30');
    t.same(
      temperatures(await forecast('&units=metric')),
      Array.from({ length: 24 }, (_, hour) => hour),
    );
  });

  t.test(`${provider}: polar night and day have no sunrise or sunset`, async (t) => {
    for (const iso of ['2026-12-21T12:00Z', '2027-06-21T12:00Z']) {
      const [today] = (await (await at(t, iso, PLACES.tromso)).forecast()).daily_weather;
      t.strictSame([today.sunrise, today.sunset], [null, null]);
    }
  });

  t.test(`${provider}: null, zero and nearly zero stay apart`, async (t) => {
    const { get, sandbox } = await at(t, '2027-01-15T12:00Z');
    const midnight = Date.parse('2027-01-15T00:00-05:00');
    sandbox.setWeather((_, at) => ({
      temperatureCelsius: [null, 0, -0.04][(at - midnight) / HOUR_MS] ?? null,
    }));
    const reply = await get('forecast', '&units=metric');
    t.strictSame(temperatures(reply.json().data.attributes).slice(0, 3), [null, 0, 0]);
    t.notMatch(reply.body, ':-0,');
  });

  t.test(`${provider}: units are applied once, after the cache`, async (t) => {
    const { forecast, sandbox } = await at(t, '2027-01-15T12:00Z');
    sandbox.setWeather(() => ({ temperatureCelsius: 10, visibilityMetres: 8000 }));
    const now = async (units) => {
      const { temperature, visibility } = (await forecast(`&units=${units}`)).current_weather;
      return [temperature, visibility];
    };
    t.same(
      [await now('imperial'), await now('Metric'), await now('imperial')],
      [
        [50, 5],
        [10, 8],
        [50, 5],
      ],
    );
    t.equal(sandbox.calls().length, 1);
  });
}
