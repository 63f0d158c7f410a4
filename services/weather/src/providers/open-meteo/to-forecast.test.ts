import t from 'tap';
import { toForecast } from './to-forecast.ts';

const seconds = (time) => Date.parse(`2027-01-15T${time}Z`) / 1000;

const hoursOf = (hourly, hourly_units = {}) =>
  toForecast({
    timezone: 'GMT',
    utc_offset_seconds: 0,
    hourly: { time: ['17:00', '18:00', '19:00', '20:00'].map(seconds), ...hourly },
    hourly_units,
  }).hours;

t.test(
  'amounts, gusts, chances and sunshine belong to the hour before their row, and the rest to its instant',
  async (t) => {
    const [, sixPm] = hoursOf(
      {
        temperature_2m: [1, 2, 3, 4],
        visibility: [100, 200, 300, 400],
        wind_speed_10m: [3.6, 7.2, 10.8, 14.4],
        wind_gusts_10m: [36, 72, 108, 144],
        precipitation: [1, 2, 3, 4],
        precipitation_probability: [10, 20, 30, 40],
        snowfall: [0.7, 1.4, 2.1, 2.8],
        shortwave_radiation: [300, 200, 100, 0],
        cloud_cover: [0, 25, 50, 75],
        snow_depth: [0.1, 0.12, 0.14, 0.16],
      },
      { snowfall: 'cm', snow_depth: 'm', wind_speed_10m: 'km/h', wind_gusts_10m: 'km/h' },
    );
    t.equal(sixPm.at, seconds('18:00') * 1000);
    t.hasStrict(sixPm.instant, {
      temperatureCelsius: 2,
      visibilityMetres: 200,
      windMetresPerSecond: 2,
      uvIndex: null,
      cloudCoverPercent: 25,
      snowDepthMillimetres: 120,
    });
    t.strictSame(sixPm.interval, {
      gustMetresPerSecond: 30,
      precipitationMillimetres: 3,
      precipitationProbabilityPercent: 30,
      snowfallMillimetres: 21,
      shortwaveWattsPerSquareMetre: 100,
    });
  },
);

t.test(
  'a code for precipitation is of the hour before its row, and one for fog is of the instant',
  async (t) => {
    const skies = (weather_code) =>
      hoursOf({ weather_code }).map(({ drySky, falling }) => [drySky?.sky, falling?.sky]);
    t.same(skies([0, 3, 67, 2]), [
      ['clear', undefined],
      ['overcast', 'heavy-freezing-rain'],
      ['partly-cloudy', undefined],
      ['partly-cloudy', undefined],
    ]);
    t.same(
      skies([0, 45, 0, null]).map(([drySky]) => drySky),
      ['clear', 'fog', 'clear', undefined],
    );
    t.same(
      skies([0, 96, 97, 99]).map(([, falling]) => falling),
      ['thunder', 'thunder', 'hail', undefined],
    );
  },
);

t.test('in a half-hour zone, a row is of the whole hour of UTC that Open-Meteo read it from', async (t) => {
  const instantOf = (time, offsetHours) =>
    toForecast({ timezone: 'GMT', utc_offset_seconds: offsetHours * 3600, hourly: { time: [time] } }).hours[0]
      .at / 1000;
  t.equal(instantOf(seconds('06:30'), 5.5), seconds('07:00'));
  t.equal(instantOf('2027-01-15T12:00', 5.75), seconds('07:00'));
  t.equal(instantOf(seconds('15:30'), -3.5), seconds('15:00'));
  t.equal(instantOf(seconds('07:00'), 5.5), seconds('07:00'), 'a true label is kept');
});

t.test('an hour whose end is not in the reply has no amounts', async (t) => {
  const hours = hoursOf({ time: ['17:00', '19:00'].map(seconds), precipitation: [1, 2] });
  t.strictSame(
    hours.map(({ interval }) => interval.precipitationMillimetres),
    [null, null],
  );
});
