import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { isTimeZone, utcOffsetMs } from '@sweater-weather/geo/local-time';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { pointOf } from '../world/addresses.ts';
import { hoursBetween, summariseDay } from '../world/days.ts';
import { snowDepthAt } from '../world/snow-depth.ts';
import { MODEL_LAG_HOURS, type Model, type World } from '../world/world.ts';
import type { FakeProvider, FakeResponse } from './fake-provider.ts';
import {
  type Day,
  dailyVariables,
  type Hour,
  hourlyVariables,
  timeColumn,
  type Variables,
  WIND_UNITS,
} from './open-meteo-variables.ts';

const MAX_POINTS = 1000;
const MAX_DAYS = { forecast_days: 16, past_days: 92 };

const listOf = (query: URLSearchParams, name: string): string[] =>
  query.getAll(name).flatMap((list) => list.split(','));

const refusal = (status: number, reason: string): FakeResponse => [status, { error: true, reason }];

/** The name of the first parameter that the real one would refuse. */
function wrongParameter(query: URLSearchParams): string | undefined {
  const isAmong = (names: object) => (value: string) => Object.hasOwn(names, value);
  const isUpTo = (most: number) => (value: string) => /^\d+$/.test(value) && Number(value) <= most;
  const rules: Record<string, (value: string) => boolean> = {
    current: isAmong(hourlyVariables(query)),
    hourly: isAmong(hourlyVariables(query)),
    daily: isAmong(dailyVariables(query, 0)),
    models: isAmong(MODEL_LAG_HOURS),
    wind_speed_unit: isAmong(WIND_UNITS),
    timeformat: (value) => value === 'unixtime' || value === 'iso8601',
    timezone: (value) => value === 'auto' || isTimeZone(value),
    forecast_days: isUpTo(MAX_DAYS.forecast_days),
    past_days: isUpTo(MAX_DAYS.past_days),
  };
  return Object.entries(rules).find(([name, isValid]) => !listOf(query, name).every(isValid))?.[0];
}

function section<Row extends { at: number }>(
  name: 'current' | 'hourly' | 'daily',
  query: URLSearchParams,
  offsetMs: number,
  variables: Variables<Row>,
  rows: () => Row[],
): object {
  const asked = Object.entries(variables).filter(([variable]) => listOf(query, name).includes(variable));
  if (asked.length === 0) return {};
  const time = timeColumn<Row>(query, offsetMs, ({ at }) => at, name === 'daily' ? 'date' : 'minute');
  const columns = [['time', time] as const, ...asked];
  const table = rows();
  const values = (read: (row: Row) => unknown): unknown =>
    name === 'current' ? table.map(read)[0] : table.map(read);
  return {
    [`${name}_units`]: Object.fromEntries(columns.map(([variable, [unit]]) => [variable, unit])),
    [name]: Object.fromEntries(columns.map(([variable, [, read]]) => [variable, values(read)])),
  };
}

function forecastAt(world: World, point: LatLng, query: URLSearchParams, model?: Model): object {
  const now = world.now() - (world.now() % (15 * MINUTE_MS));
  const askedZone = query.get('timezone') ?? 'GMT';
  const timezone = askedZone === 'auto' ? loadGazetteer().timeZoneAt(point) : askedZone;
  // As in the real one, the offset in force now cuts every day, even past a clock change.
  const offsetMs = utcOffsetMs(now, timezone);
  // And it reads its data by the offset's whole hours, but labels the rows by all of it. So India's are 30 minutes early.
  const oddMs = offsetMs % HOUR_MS;
  const midnight = now - ((now + offsetMs - oddMs) % DAY_MS);
  const [from, to] = [
    midnight - Number(query.get('past_days') ?? 0) * DAY_MS,
    midnight + Number(query.get('forecast_days') ?? 7) * DAY_MS,
  ];

  const hourAt = (at: number, before = world.weatherAt(point, at - HOUR_MS, model)): Hour => ({
    at,
    now: world.weatherAt(point, at, model),
    before,
    snowDepthMillimetres: () => snowDepthAt(world, point, at),
  });
  let before = world.weatherAt(point, from - HOUR_MS, model);
  const hours = hoursBetween(from, to).map((at): Hour => {
    const hour = hourAt(at, before);
    before = hour.now;
    return hour;
  });
  const labelled = (): Hour[] => hours.map((hour) => ({ ...hour, at: hour.at - oddMs }));
  const dayFrom = ({ at }: Hour, day: number): Day => {
    const rows = hours.slice(day * 24, day * 24 + 24);
    return {
      ...summariseDay(
        point,
        at,
        rows.map((hour) => hour.now),
      ),
      at,
      hours: rows,
    };
  };

  return {
    latitude: point.lat,
    longitude: point.lng,
    timezone,
    utc_offset_seconds: offsetMs / 1000,
    ...section('current', query, offsetMs, hourlyVariables(query), () => [hourAt(now)]),
    ...section('hourly', query, offsetMs, hourlyVariables(query), labelled),
    ...section('daily', query, offsetMs, dailyVariables(query, offsetMs), () =>
      labelled()
        .filter((_, index) => index % 24 === 0)
        .map(dayFrom),
    ),
  };
}

/** With several models, each has its own hourly and daily columns, whose keys end in its name. */
function forecastOfModels(world: World, point: LatLng, query: URLSearchParams): object {
  const models = listOf(query, 'models') as Model[];
  if (models.length < 2) return forecastAt(world, point, query, models[0]);
  const merged: Record<string, object> = {};
  for (const model of models) {
    for (const [name, part] of Object.entries(forecastAt(world, point, query, model))) {
      if (!/^(hourly|daily)/.test(name)) {
        merged[name] ??= part;
        continue;
      }
      const columns = Object.entries(part).map(([key, column]) => [
        key === 'time' ? key : `${key}_${model}`,
        column,
      ]);
      merged[name] = { ...merged[name], ...Object.fromEntries(columns) };
    }
  }
  return merged;
}

export const openMeteo: FakeProvider = {
  id: 'open-meteo',
  baseUrlSetting: 'OPEN_METEO_BASE_URL',
  paths: /^\/v1\/forecast$/,
  refusals: {
    quota: refusal(429, 'The daily limit is reached.'),
    error: refusal(503, 'A simulated overload.'),
  },
  answer({ query, world }) {
    const wrong = wrongParameter(query);
    if (wrong) return refusal(400, `Parameter '${wrong}' has a value that is not known.`);

    const longitudes = listOf(query, 'longitude');
    const points = listOf(query, 'latitude').map((lat, index) => pointOf(lat, longitudes[index]));
    const isPaired = points.length > 0 && points.length === longitudes.length;
    if (!isPaired || points.length > MAX_POINTS || !points.every((point) => point !== null))
      return refusal(400, `Give 1 to ${MAX_POINTS} latitudes, and as many longitudes, all on the globe.`);

    // The real one numbers every place but the first.
    const forecasts = points.map((point, index) => ({
      ...forecastOfModels(world, point, query),
      location_id: index || undefined,
    }));
    return [200, forecasts.length === 1 ? forecasts[0] : forecasts];
  },
};
