import type { DayWeather, Weather } from '@sweater-weather/contracts/weather';
import { parseLocalTime } from '@sweater-weather/geo/local-time';
import { fahrenheitToCelsius, METRES_PER_MILE, round } from '@sweater-weather/geo/units';
import type { Forecast } from '../../forecast/forecast.ts';
import type { ForecastDay, ForecastReply, Readings } from './reply.ts';
import { skyOf } from './skies.ts';

type Reading = number | null;

function scaled(value: Reading | undefined, factor: number): Reading {
  return typeof value === 'number' ? round(value * factor, 3) : null;
}

/**
 * The provider rounds °C and °F apart, so converting one can miss the other by a tenth. This picks a value
 * that rounds back to both.
 */
function toCelsius(celsius: Reading = null, fahrenheit: Reading = null): Reading {
  if (fahrenheit === null) return celsius;
  const converted = fahrenheitToCelsius(fahrenheit);
  if (celsius === null) return round(converted, 3);
  return round(Math.min(celsius + 0.049, Math.max(celsius - 0.049, converted)), 3);
}

function describe(condition: Readings['condition']): Pick<Weather, 'sky' | 'condition'> {
  return { sky: skyOf(condition?.code), condition: condition?.text?.trim() || null };
}

function toWeather(readings: Readings, at: number): Weather {
  return {
    at,
    ...describe(readings.condition),
    isDay: typeof readings.is_day === 'number' ? readings.is_day === 1 : null,
    temperatureCelsius: toCelsius(readings.temp_c, readings.temp_f),
    feelsLikeCelsius: toCelsius(readings.feelslike_c, readings.feelslike_f),
    humidityPercent: readings.humidity ?? null,
    uvIndex: readings.uv ?? null,
    // The figure in miles is cut to a whole number, so it is only a fallback.
    visibilityMetres: scaled(readings.vis_km, 1000) ?? scaled(readings.vis_miles, METRES_PER_MILE),
    windMetresPerSecond: scaled(readings.wind_kph, 1 / 3.6),
    gustMetresPerSecond: scaled(readings.gust_kph, 1 / 3.6),
    windFromDegrees: readings.wind_degree ?? null,
    precipitationMillimetres: readings.precip_mm ?? null,
    snowfallMillimetres: scaled(readings.snow_cm, 10),
  };
}

function toInstant(
  epochSeconds: Reading | undefined,
  localTime: string | null | undefined,
  zone: string,
): Reading {
  if (typeof epochSeconds === 'number') return epochSeconds * 1000;
  const [date, time] = localTime?.split(' ') ?? [];
  return time ? parseLocalTime(`${date}T${time.padStart(5, '0')}`, zone) : null;
}

/** `05:46 AM` on a date. Near the poles the provider writes words instead. */
function toSunTime(date: string, text: string | null | undefined, zone: string): Reading {
  const [, hour, minute, half] = /^(\d\d?):(\d\d) ([AP])M$/.exec(text?.trim() ?? '') ?? [];
  return half
    ? toInstant(null, `${date} ${(Number(hour) % 12) + (half === 'P' ? 12 : 0)}:${minute}`, zone)
    : null;
}

function toDay({ date, day, astro }: ForecastDay, zone: string): DayWeather {
  const sunriseAt = toSunTime(date, astro?.sunrise, zone);
  const sunsetAt = toSunTime(date, astro?.sunset, zone);
  return {
    date,
    ...describe(day.condition),
    ...(sunriseAt === sunsetAt ? { sunriseAt: null, sunsetAt: null } : { sunriseAt, sunsetAt }),
    maxCelsius: toCelsius(day.maxtemp_c, day.maxtemp_f),
    minCelsius: toCelsius(day.mintemp_c, day.mintemp_f),
  };
}

export function toForecast({ location, current, forecast }: ForecastReply): Forecast {
  const timeZone = location.tz_id;
  const updatedAt = toInstant(current.last_updated_epoch, current.last_updated, timeZone);
  const hours = forecast.forecastday
    .flatMap((day) => day.hour)
    .flatMap((hour) => {
      const at = toInstant(hour.time_epoch, hour.time, timeZone);
      return at === null ? [] : toWeather(hour, at);
    });
  return {
    timeZone,
    current: updatedAt === null ? null : toWeather(current, updatedAt),
    hours: hours.sort((earlier, later) => earlier.at - later.at),
    days: forecast.forecastday.map((day) => toDay(day, timeZone)),
  };
}
