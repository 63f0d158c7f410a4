import { iconPath } from '@sweater-weather/contracts/icon-path';
import type { ForecastAttributes } from '@sweater-weather/contracts/public/forecast';
import {
  localDate,
  localDateTime,
  localTwelveHourTime,
  parseLocalTime,
  startOfLocalDay,
} from '@sweater-weather/geo/local-time';
import { HOUR_MS, nearestHour } from '@sweater-weather/geo/time';
import { round, showDistance, showTemperature, type Units } from '@sweater-weather/geo/units';
import type { Messages } from '@sweater-weather/messages/api';
import { NO_DESCRIPTION, type Sky } from '@sweater-weather/weather-terms/sky';
import { describeDay } from './describe-day.ts';
import {
  type CurrentWeather,
  describeHour,
  type Forecast,
  type ForecastDay,
  type ForecastHour,
} from './forecast.ts';

export interface View {
  now: number;
  zone: string;
  units: Units;
  messages: Messages;
  publicUrl: string;
}

export const DAYS_SHOWN = 5;

const CLOCK_HOURS = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);

const oneDecimal = (value: number | null = null): number | null => (value === null ? null : round(value, 1));

function iconOf(sky: Sky, isDay: boolean | null | undefined, { publicUrl }: View): string {
  return publicUrl + iconPath(sky, isDay ?? true);
}

function showCurrent(current: CurrentWeather | null, view: View): ForecastAttributes['current_weather'] {
  return {
    last_updated: current && localDateTime(current.at, view.zone),
    temperature: showTemperature(current?.instant.temperatureCelsius ?? null, view.units),
    feels_like: showTemperature(current?.instant.feelsLikeCelsius ?? null, view.units),
    humidity: oneDecimal(current?.instant.humidityPercent),
    uvi: oneDecimal(current?.instant.uvIndex),
    visibility: showDistance(current?.instant.visibilityMetres ?? null, view.units),
    condition: current && view.messages.condition(current),
    icon: iconOf(current?.sky ?? 'unknown', current?.isDay, view),
  };
}

function hoursOn(date: string, hours: ForecastHour[], zone: string): ForecastHour[] {
  const noon = parseLocalTime(`${date}T12:00`, zone);
  if (noon === null) return [];
  const [from, to] = [startOfLocalDay(noon, zone), startOfLocalDay(noon, zone, 1)];
  return hours.filter(({ at }) => at >= from && at < to);
}

function showDay(
  day: ForecastDay,
  hours: ForecastHour[],
  view: View,
): ForecastAttributes['daily_weather'][number] {
  const { sky, condition } = describeDay(day, hoursOn(day.date, hours, view.zone));
  return {
    date: day.date,
    sunrise: day.sunriseAt === null ? null : localTwelveHourTime(day.sunriseAt, view.zone),
    sunset: day.sunsetAt === null ? null : localTwelveHourTime(day.sunsetAt, view.zone),
    max_temp: showTemperature(day.maxCelsius, view.units),
    min_temp: showTemperature(day.minCelsius, view.units),
    condition: view.messages.condition({ sky, condition }),
    icon: iconOf(sky, true, view),
  };
}

/** In a zone such as India's, the clock's whole hours lie between those of the forecast. */
function celsiusAt(at: number, hours: ForecastHour[]): number | null {
  const [before, after] = hours.filter((hour) => Math.abs(hour.at - at) < HOUR_MS);
  const [from = null, to = null] = [before, after].map((hour) => hour?.instant.temperatureCelsius);
  if (!before || !after || from === null || to === null)
    return nearestHour(hours, at)?.instant.temperatureCelsius ?? null;
  return from + ((to - from) * (at - before.at)) / (after.at - before.at);
}

/** Goes by wall-clock time, so that a day of 23 or 25 hours still has 24 entries. */
function showHours(hours: ForecastHour[], date: string, view: View): ForecastAttributes['hourly_weather'] {
  return CLOCK_HOURS.map((time) => {
    const at = parseLocalTime(`${date}T${time}`, view.zone);
    const hour = at === null ? undefined : nearestHour(hours, at);
    const { sky, condition } = hour ? describeHour(hour) : NO_DESCRIPTION;
    return {
      time,
      temperature: showTemperature(at === null ? null : celsiusAt(at, hours), view.units),
      conditions: view.messages.condition({ sky, condition }),
      icon: iconOf(sky, hour?.isDay, view),
    };
  });
}

/** Applies the place's clock and the caller's units: the last step, so that the cache holds neither. */
export function showForecast({ current, days, hours }: Forecast, view: View): ForecastAttributes {
  const today = localDate(view.now, view.zone);
  const comingDays = days.filter(({ date }) => date >= today).slice(0, DAYS_SHOWN);
  return {
    current_weather: showCurrent(current, view),
    daily_weather: comingDays.map((day) => showDay(day, hours, view)),
    hourly_weather: showHours(hours, today, view),
  };
}
