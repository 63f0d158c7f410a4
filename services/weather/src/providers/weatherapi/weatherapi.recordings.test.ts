import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import { readRecording, recordingNames } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { onWeatherApiAt, PLACES, weatherService } from '../../testing/weather-kit.ts';

const FAILURES = {
  'bad-q-taiwan-no-hours': 'provider_bad_reply',
  'error-1002-no-key': 'provider_key_refused',
  'error-1003-no-q': 'provider_error',
  'error-1006-no-location': 'provider_no_coverage',
  'error-2008-key-disabled': 'provider_key_refused',
  'error-502-html': 'provider_error',
};

/** Read off the recorded hours. WeatherAPI's own word for most of these days is `Patchy rain`. */
const DAY_CONDITIONS = {
  'chicago-3d-2024': ['Partly Cloudy', 'Partly Cloudy', 'Moderate or heavy rain shower'],
  'denver-5d': [
    'Patchy light rain with thunder',
    'Sunny',
    'Thundery outbreaks possible',
    'Patchy rain possible',
    'Thundery outbreaks possible',
  ],
};

async function replaying(t, response) {
  const { tz_id = 'UTC', localtime_epoch = 0 } = response.body.location ?? {};
  return weatherService(t, {
    place: { ...PLACES.newYork, timeZone: tz_id },
    environment: onWeatherApiAt((await fixedServer(t, response)).url),
    clock: () => localtime_epoch * 1000,
  });
}

/** What the reply must hold, read straight from the recording. `unit` is `f` or `c`. */
function recordedValues({ location, current, forecast }, unit) {
  const today = forecast.forecastday.find(({ date }) => location.localtime.startsWith(date));
  const hourAt = (hour) => today?.hour.find(({ time }) => Number(time.slice(11, 13)) === hour);
  return {
    current_weather: {
      last_updated: current.last_updated,
      temperature: current[`temp_${unit}`],
      feels_like: current[`feelslike_${unit}`],
      humidity: current.humidity,
      uvi: current.uv,
      condition: current.condition.text.trim(),
    },
    daily_weather: forecast.forecastday.slice(0, 5).map(({ date, day, astro }) => ({
      date,
      sunrise: astro.sunrise,
      sunset: astro.sunset,
      max_temp: day[`maxtemp_${unit}`],
      min_temp: day[`mintemp_${unit}`],
    })),
    hourly_weather: Array.from({ length: 24 }, (_, hour) => ({
      temperature: hourAt(hour)?.[`temp_${unit}`] ?? null,
      conditions: hourAt(hour)?.condition.text.trim() ?? null,
    })),
  };
}

for (const name of recordingNames('weatherapi')) {
  t.test(name, async (t) => {
    const { response } = readRecording(`weatherapi/${name}`);
    const service = await replaying(t, response);
    const imperial = await service.forecast();
    if (FAILURES[name]) return t.hasStrict(imperial, { status: '502', code: FAILURES[name] });

    const expected = recordedValues(response.body, 'f');
    t.hasStrict(imperial, expected);
    t.equal(imperial.daily_weather.length, expected.daily_weather.length);
    const conditions = imperial.daily_weather.map(({ condition }) => condition);
    for (const [index, condition] of conditions.entries()) {
      const { day, hour } = response.body.forecast.forecastday[index];
      t.ok(
        (hour.length < 12 ? [day] : hour).some((each) => each.condition.text.trim() === condition),
        condition,
      );
    }
    if (DAY_CONDITIONS[name]) t.same(conditions, DAY_CONDITIONS[name]);
    if ('temp_c' in response.body.current) {
      const metric = await service.forecast('&units=metric');
      t.hasStrict(metric, recordedValues(response.body, 'c'));
      t.equal(metric.current_weather.visibility, response.body.current.vis_km);
    }
  });
}
