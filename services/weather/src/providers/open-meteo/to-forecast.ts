import { DAY_MS, HOUR_MS } from '@sweater-weather/geo/time';
import { fahrenheitToCelsius, METRES_PER_MILE, round } from '@sweater-weather/geo/units';
import {
  INSTANT_READINGS,
  INTERVAL_READINGS,
  mapReadings,
  READINGS,
} from '@sweater-weather/weather-terms/readings';
import { isFalling, NO_DESCRIPTION } from '@sweater-weather/weather-terms/sky';
import type { CurrentWeather, Forecast, ForecastDay, ForecastHour } from '../../forecast/forecast.ts';
import type { PointReply } from './reply.ts';
import { VARIABLE_NAMES } from './variables.ts';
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

/** Lying snow comes in the unit of a distance, metres or feet, and we keep it in millimetres. */
const scaleOf = (variable: string): number => (variable === VARIABLE_NAMES.snowDepthMillimetres ? 1000 : 1);

function toReading(value: Value, variable: string, unit: string | null | undefined): number | null {
  if (typeof value !== 'number') return null;
  const convert = TO_OUR_UNIT.get(unit);
  return round((convert ? convert(value) : value) * scaleOf(variable), 3);
}

function reader(valueFor: (variable: string) => Value, units: PointReply['hourly_units']): Read {
  return (variable) => toReading(valueFor(variable), variable, units?.[variable]);
}

/** Local times carry the one offset of the whole reply, even past a clock change, so the zone would misread them. */
function toInstant(time: Value, { utc_offset_seconds }: PointReply): number | null {
  if (typeof time === 'number') return time * 1000;
  const asIfUtc = Date.parse(time?.includes('T') ? `${time}Z` : String(time));
  return Number.isNaN(asIfUtc) ? null : asIfUtc - utc_offset_seconds * 1000;
}

/**
 * Open-Meteo's data is for whole hours of UTC, which it labels as whole local hours. So the row for 12:00 in India
 * holds 12:30, and in Newfoundland 11:30. A label that is a whole hour of UTC is right as it stands.
 */
function toRowInstant(time: Value, reply: PointReply): number | null {
  const label = toInstant(time, reply);
  if (label === null || label % HOUR_MS === 0) return label;
  return label + ((reply.utc_offset_seconds * 1000) % HOUR_MS);
}

const toIsDay = (flag: number | null = null): boolean | null => (flag === null ? null : flag === 1);

/**
 * Open-Meteo files amounts, gusts and sunshine under the end of their hour, so they come from the row after. Its code is of
 * both kinds: rain, snow and ice describe the hour that ends at the row, and cloud and fog the instant.
 */
function toHours(reply: PointReply): ForecastHour[] {
  const { hourly, hourly_units } = reply;
  function column(variable: string): (number | null)[] {
    const unit = hourly_units?.[variable];
    return (hourly?.[variable] ?? []).map((value) => toReading(value, variable, unit));
  }
  const columns = mapReadings(READINGS, (reading) => column(VARIABLE_NAMES[reading]));
  const [codes, daylight] = [column('weather_code').map(describeCode), column('is_day')];
  const instants = (hourly?.time ?? []).map((time) => toRowInstant(time, reply));

  function toHour(at: number, row: number): ForecastHour {
    const hasEnd = instants[row + 1] === at + HOUR_MS;
    const [startCode, endCode] = [codes[row], hasEnd ? codes[row + 1] : null];
    return {
      at,
      isDay: toIsDay(daylight[row]),
      instant: mapReadings(INSTANT_READINGS, (reading) => columns[reading][row] ?? null),
      // Where the last hour's precipitation hides the sky, the next row is the nearest that shows it.
      drySky: (startCode && [startCode, endCode].find((code) => code && !isFalling(code.sky))) ?? null,
      falling: endCode && isFalling(endCode.sky) ? endCode : null,
      interval: mapReadings(INTERVAL_READINGS, (reading) =>
        hasEnd ? (columns[reading][row + 1] ?? null) : null,
      ),
    };
  }
  return instants.map((at, row) => (at === null ? null : toHour(at, row))).filter((hour) => hour !== null);
}

function toCurrent(reply: PointReply): CurrentWeather | null {
  const at = toInstant(reply.current?.time, reply);
  const read = reader((variable) => reply.current?.[variable], reply.current_units);
  if (at === null) return null;
  return {
    at,
    isDay: toIsDay(read('is_day')),
    instant: mapReadings(INSTANT_READINGS, (reading) => read(VARIABLE_NAMES[reading])),
    ...(describeCode(read('weather_code')) ?? NO_DESCRIPTION),
  };
}

function toDays(reply: PointReply): ForecastDay[] {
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
      summary: describeCode(read('weather_code')) ?? NO_DESCRIPTION,
      sunriseAt: hasSunTimes ? sunriseAt : null,
      sunsetAt: hasSunTimes ? sunsetAt : null,
      maxCelsius: read('temperature_2m_max'),
      minCelsius: read('temperature_2m_min'),
    };
  });
}

export function toForecast(reply: PointReply): Forecast {
  return { timeZone: reply.timezone, current: toCurrent(reply), hours: toHours(reply), days: toDays(reply) };
}
