import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { localDateTime } from '@sweater-weather/geo/local-time';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { hoursBetween, type SimulatedDay, summariseDay } from '../world/days.ts';
import { type SimulatedWeather, SKY_CODES } from '../world/weather.ts';
import type { World } from '../world/world.ts';
import { reading, type StandIn } from './stand-in.ts';

/** Amounts and gusts describe the hour that ends at their time. */
type Hour = { at: number; now: SimulatedWeather; before: SimulatedWeather };
type Day = SimulatedDay & { at: number; isSunUpAtNoon: boolean };
type Variables<Row> = Record<string, [unit: string, read: (row: Row) => number | null]>;

const HOURLY: Variables<Hour> = {
  temperature_2m: ['°C', ({ now }) => reading(now.temperatureCelsius, 1)],
  apparent_temperature: ['°C', ({ now }) => reading(now.feelsLikeCelsius, 1)],
  relative_humidity_2m: ['%', ({ now }) => reading(now.humidityPercent, 0)],
  weather_code: ['wmo code', ({ now }) => SKY_CODES[now.sky][2]],
  is_day: ['', ({ now }) => Number(now.isDay)],
  uv_index: ['', ({ now }) => reading(now.uvIndex, 2)],
  visibility: ['m', ({ now }) => reading(now.visibilityMetres, 0)],
  wind_speed_10m: ['km/h', ({ now }) => reading(now.windMetresPerSecond, 1, 3.6)],
  wind_direction_10m: ['°', ({ now }) => reading(now.windFromDegrees, 0)],
  wind_gusts_10m: ['km/h', ({ before }) => reading(before.gustMetresPerSecond, 1, 3.6)],
  precipitation: ['mm', ({ before }) => reading(before.precipitationMillimetres, 1)],
  snowfall: ['cm', ({ before }) => reading(before.snowfallMillimetres, 2, 0.1)],
};

// With no sunrise, both times are midnight; with no sunset, they are a day apart.
const DAILY: Variables<Day> = {
  weather_code: ['wmo code', ({ sky }) => SKY_CODES[sky][2]],
  temperature_2m_max: ['°C', ({ maxCelsius }) => reading(maxCelsius, 1)],
  temperature_2m_min: ['°C', ({ minCelsius }) => reading(minCelsius, 1)],
  sunrise: ['unixtime', ({ sunriseAt, at }) => reading(sunriseAt ?? at, 0, 0.001)],
  sunset: [
    'unixtime',
    ({ sunsetAt, at, isSunUpAtNoon }) => reading(sunsetAt ?? at + (isSunUpAtNoon ? DAY_MS : 0), 0, 0.001),
  ],
};

const listOf = (query: URLSearchParams, name: string): string[] => query.get(name)?.split(',') ?? [];

function section<Row extends { at: number }>(
  name: string,
  query: URLSearchParams,
  variables: Variables<Row>,
  rows: () => Row[],
): object {
  const asked = Object.entries(variables).filter(([variable]) => listOf(query, name).includes(variable));
  if (asked.length === 0) return {};
  const table = rows();
  const column = (read: (row: Row) => unknown): unknown =>
    name === 'current' ? table.map(read)[0] : table.map(read);
  return {
    [`${name}_units`]: Object.fromEntries(asked.map(([variable, [unit]]) => [variable, unit])),
    [name]: {
      time: column(({ at }) => at / 1000),
      ...Object.fromEntries(asked.map(([variable, [, read]]) => [variable, column(read)])),
    },
  };
}

function forecastAt(world: World, point: LatLng, query: URLSearchParams): object {
  const now = world.now() - (world.now() % (15 * MINUTE_MS));
  const timezone = query.get('timezone') === 'auto' ? loadGazetteer().timeZoneAt(point) : 'GMT';
  // As in the real one, the offset in force now cuts every day, even past a clock change.
  const offsetMs = Date.parse(`${localDateTime(now, timezone)}Z`) - now;
  const midnight = now - ((now + offsetMs) % DAY_MS);
  const [from, to] = [
    midnight - Number(query.get('past_days') ?? 0) * DAY_MS,
    midnight + Number(query.get('forecast_days') ?? 7) * DAY_MS,
  ];

  let before = world.weatherAt(point, from - HOUR_MS);
  const hours = hoursBetween(from, to).map((at): Hour => {
    const hour = { at, now: world.weatherAt(point, at), before };
    before = hour.now;
    return hour;
  });
  const dayFrom = ({ at }: Hour, day: number): Day => {
    const weather = hours.slice(day * 24, day * 24 + 24).map((hour) => hour.now);
    return { ...summariseDay(point, at, weather), at, isSunUpAtNoon: weather[12]?.isDay ?? false };
  };

  return {
    latitude: point.lat,
    longitude: point.lng,
    timezone,
    utc_offset_seconds: offsetMs / 1000,
    ...section('current', query, HOURLY, () => [
      { at: now, now: world.weatherAt(point, now), before: world.weatherAt(point, now - HOUR_MS) },
    ]),
    ...section('hourly', query, HOURLY, () => hours),
    ...section('daily', query, DAILY, () => hours.filter((_, index) => index % 24 === 0).map(dayFrom)),
  };
}

export const openMeteo: StandIn = {
  id: 'open-meteo',
  baseUrlSetting: 'OPEN_METEO_BASE_URL',
  paths: /^\/v1\/forecast$/,
  refusals: { quota: [429, { error: true, reason: 'The daily limit is reached.' }] },
  answer({ query, world }) {
    const unknown = [
      ...[...listOf(query, 'current'), ...listOf(query, 'hourly')].filter((name) => !(name in HOURLY)),
      ...listOf(query, 'daily').filter((name) => !(name in DAILY)),
    ];
    if (unknown.length > 0 || query.get('timeformat') !== 'unixtime') {
      return [
        400,
        { error: true, reason: `The sandbox needs timeformat=unixtime, and knows none of: ${unknown}` },
      ];
    }
    const longitudes = listOf(query, 'longitude');
    const forecasts = listOf(query, 'latitude').map((lat, index) =>
      forecastAt(world, { lat: Number(lat), lng: Number(longitudes[index]) }, query),
    );
    return [200, forecasts.length === 1 ? forecasts[0] : forecasts];
  },
};
