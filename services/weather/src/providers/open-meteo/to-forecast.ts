import type { DayWeather, Weather } from '@sweater-weather/contracts/weather';
import { DAY_MS } from '@sweater-weather/geo/time';
import { fahrenheitToCelsius, METRES_PER_MILE, round } from '@sweater-weather/geo/units';
import type { Forecast } from '../../forecast/forecast.ts';
import type { PointReply } from './reply.ts';
import { describeCode } from './weather-codes.ts';

type Value = number | string | null | undefined;
type Read = (variable: string) => number | null;

/** A reply names its units, so they are converted by what it says rather than by what we asked for. */
const TO_OUR_UNIT = new Map<unknown, (value: number) => number>([
  ['°F', fahrenheitToCelsius],
  ['km/h', (speed) => speed / 3.6],
  ['mp/h', (speed) => (speed * METRES_PER_MILE) / 3600],
  ['cm', (depth) => depth * 10],
  ['inch', (depth) => depth * 25.4],
  ['ft', (length) => length * 0.3048],
]);

function reader(valueFor: (variable: string) => Value, units: PointReply['hourly_units']): Read {
  return (variable) => {
    const value = valueFor(variable);
    if (typeof value !== 'number') return null;
    const convert = TO_OUR_UNIT.get(units?.[variable]);
    return convert ? round(convert(value), 3) : value;
  };
}

/** Local times carry the one offset of the whole reply, even past a clock change, so the zone would misread them. */
function toInstant(time: Value, { utc_offset_seconds }: PointReply): number | null {
  if (typeof time === 'number') return time * 1000;
  const asIfUtc = Date.parse(time?.includes('T') ? `${time}Z` : String(time));
  return Number.isNaN(asIfUtc) ? null : asIfUtc - utc_offset_seconds * 1000;
}

/** `readAmount` gives what builds up over time, which Open-Meteo files under the end of its hour. */
function toWeather(at: number, read: Read, readAmount: Read): Weather {
  const isDay = read('is_day');
  return {
    at,
    ...describeCode(read('weather_code')),
    isDay: isDay === null ? null : isDay === 1,
    temperatureCelsius: read('temperature_2m'),
    feelsLikeCelsius: read('apparent_temperature'),
    humidityPercent: read('relative_humidity_2m'),
    uvIndex: read('uv_index'),
    visibilityMetres: read('visibility'),
    windMetresPerSecond: read('wind_speed_10m'),
    gustMetresPerSecond: readAmount('wind_gusts_10m'),
    windFromDegrees: read('wind_direction_10m'),
    precipitationMillimetres: readAmount('precipitation'),
    snowfallMillimetres: readAmount('snowfall'),
  };
}

function toHours(reply: PointReply): Weather[] {
  const { hourly, hourly_units } = reply;
  const row = (index: number): Read => reader((variable) => hourly?.[variable]?.[index], hourly_units);
  return (hourly?.time ?? []).flatMap((time, index) => {
    const at = toInstant(time, reply);
    return at === null ? [] : toWeather(at, row(index), row(index + 1));
  });
}

function toDays(reply: PointReply): DayWeather[] {
  const { daily, daily_units } = reply;
  return (daily?.time ?? []).flatMap((time, index) => {
    const startsAt = toInstant(time, reply);
    if (startsAt === null) return [];
    const read = reader((variable) => daily?.[variable]?.[index], daily_units);
    const sunriseAt = toInstant(daily?.sunrise?.[index], reply);
    const sunsetAt = toInstant(daily?.sunset?.[index], reply);
    // A polar night is written as no time between the two, and a polar day as 24 hours.
    const hasSunTimes = sunriseAt !== null && sunsetAt !== null && (sunsetAt - sunriseAt) % DAY_MS !== 0;
    return {
      date: new Date(startsAt + reply.utc_offset_seconds * 1000).toISOString().slice(0, 10),
      ...describeCode(read('weather_code')),
      sunriseAt: hasSunTimes ? sunriseAt : null,
      sunsetAt: hasSunTimes ? sunsetAt : null,
      maxCelsius: read('temperature_2m_max'),
      minCelsius: read('temperature_2m_min'),
    };
  });
}

export function toForecast(reply: PointReply): Forecast {
  const updatedAt = toInstant(reply.current?.time, reply);
  const readNow = reader((variable) => reply.current?.[variable], reply.current_units);
  return {
    timeZone: reply.timezone,
    current: updatedAt === null ? null : toWeather(updatedAt, readNow, () => null),
    hours: toHours(reply),
    days: toDays(reply),
  };
}
