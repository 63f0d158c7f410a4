import { findHours, findOtherModels, findSeries } from '@sweater-weather/contracts/internal/weather';
import { injectCall, testClock } from '@sweater-weather/platform/testing/service-kit';
import { startSandbox } from '@sweater-weather/sandbox/sandbox';
import t from 'tap';
import { weatherService } from '../../testing/weather-kit.ts';

const HOUR_MS = 3_600_000;

/** With the offset in January, and the hour of sunrise on the 15th. */
const PLACES = [
  ['Asia/Kolkata', 19.07, 72.88, '+05:30', '07:1'],
  ['Asia/Kathmandu', 27.7, 85.32, '+05:45', '06:5'],
  ['America/St_Johns', 47.56, -52.71, '-03:30', '07:4'],
  ['Australia/Darwin', -12.46, 130.84, '+09:30', '06:3'],
  ['Pacific/Chatham', -43.95, -176.56, '+13:45', '06:0'],
  ['Pacific/Marquesas', -8.91, -140.1, '-09:30', '05:4'],
] as const;

for (const [timeZone, lat, lng, offset, sunrise] of PLACES) {
  const point = { lat, lng };
  const midnight = Date.parse(`2027-01-15T00:00${offset}`);
  /** The temperature is the number of hours since the place's midnight, so it tells which instant it is of. */
  const celsiusAt = (at) => (at - midnight) / HOUR_MS;
  const isOfItsInstant = ({ at, temperatureCelsius }) => Math.abs(temperatureCelsius - celsiusAt(at)) < 0.1;
  const firstHourOf = ({ startAt, readings }) => ({
    at: startAt,
    temperatureCelsius: readings.temperatureCelsius[0],
  });

  async function serviceAt(t, time) {
    const clock = testClock(`2027-01-15T${time}${offset}`);
    const sandbox = await startSandbox({ clock });
    t.teardown(() => sandbox.close());
    sandbox.setWeather((_, at) => ({ temperatureCelsius: celsiusAt(at) }));
    const environment = { ...sandbox.baseUrls, WEATHER_PROVIDERS: 'open-meteo' };
    return weatherService(t, { place: { name: 'Here', timeZone, ...point }, environment, clock });
  }

  t.test(`${timeZone}: every kind of request has its hours at their true instants`, async (t) => {
    const { app, get } = await serviceAt(t, '12:10');
    const call = async (contract, body) => (await injectCall(app, contract, body)).json();
    const { hours } = await call(findHours, { point, until: midnight + 48 * HOUR_MS });
    const { series } = await call(findSeries, { points: [point] });
    const { models } = await call(findOtherModels, { points: [point] });
    const [next] = (await get('hourly_forecast', '&units=metric')).json().data.attributes.hours;
    const found = {
      roadTrip: hours[0],
      planAndItsPast: firstHourOf(series[0]),
      secondOpinion: firstHourOf(models[0].series[0]),
      nextHours: { at: Date.parse(next.at), temperatureCelsius: next.temperature },
    };
    for (const [kind, hour] of Object.entries(found)) t.ok(isOfItsInstant(hour), kind, hour);
  });

  // Within half an hour of midnight, Open-Meteo's today is not the place's.
  for (const time of ['00:05', '23:55']) {
    t.test(`${timeZone}: at ${time}, the forecast has the place's own hours and days`, async (t) => {
      const { hourly_weather, daily_weather } = await (await serviceAt(t, time)).forecast('&units=metric');
      t.same(
        hourly_weather.filter(({ temperature }, hour) => !(Math.abs(temperature - hour) < 0.15)),
        [],
      );
      t.same(
        daily_weather.map(({ date }) => date.slice(8)),
        ['15', '16', '17', '18', '19'],
      );
      t.match(daily_weather[0].sunrise, sunrise);
    });
  }
}
