import type { ForecastAttributes } from '@sweater-weather/contracts/public/forecast';
import { iconPath } from '@sweater-weather/contracts/sky';
import type { DayWeather, Weather } from '@sweater-weather/contracts/weather';
import {
  localDate,
  localDateTime,
  localTwelveHourTime,
  parseLocalTime,
} from '@sweater-weather/geo/local-time';
import { nearestHour } from '@sweater-weather/geo/time';
import { round, showDistance, showTemperature, type Units } from '@sweater-weather/geo/units';
import type { Forecast } from './forecast.ts';

interface View {
  now: number;
  zone: string;
  units: Units;
  publicUrl: string;
}

export const DAYS_SHOWN = 5;

const CLOCK_HOURS = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);

const oneDecimal = (value: number | null = null): number | null => (value === null ? null : round(value, 1));

function iconOf(weather: Partial<Weather> | null | undefined, { publicUrl }: View): string {
  return publicUrl + iconPath(weather?.sky ?? 'unknown', weather?.isDay ?? true);
}

function showCurrent(current: Weather | null, view: View): ForecastAttributes['current_weather'] {
  return {
    last_updated: current && localDateTime(current.at, view.zone),
    temperature: showTemperature(current?.temperatureCelsius ?? null, view.units),
    feels_like: showTemperature(current?.feelsLikeCelsius ?? null, view.units),
    humidity: oneDecimal(current?.humidityPercent),
    uvi: oneDecimal(current?.uvIndex),
    visibility: showDistance(current?.visibilityMetres ?? null, view.units),
    condition: current?.condition ?? null,
    icon: iconOf(current, view),
  };
}

function showDay(day: DayWeather, view: View): ForecastAttributes['daily_weather'][number] {
  return {
    date: day.date,
    sunrise: day.sunriseAt === null ? null : localTwelveHourTime(day.sunriseAt, view.zone),
    sunset: day.sunsetAt === null ? null : localTwelveHourTime(day.sunsetAt, view.zone),
    max_temp: showTemperature(day.maxCelsius, view.units),
    min_temp: showTemperature(day.minCelsius, view.units),
    condition: day.condition,
    icon: iconOf(day, view),
  };
}

/** Goes by the clock's face, so that a day of 23 or 25 hours still has 24 entries. */
function showHours(hours: Weather[], date: string, view: View): ForecastAttributes['hourly_weather'] {
  return CLOCK_HOURS.map((time) => {
    const at = parseLocalTime(`${date}T${time}`, view.zone);
    const hour = at === null ? undefined : nearestHour(hours, at);
    return {
      time,
      temperature: showTemperature(hour?.temperatureCelsius ?? null, view.units),
      conditions: hour?.condition ?? null,
      icon: iconOf(hour, view),
    };
  });
}

/** Applies the place's clock and the caller's units: the last step, so that the cache holds neither. */
export function showForecast({ current, days, hours }: Forecast, view: View): ForecastAttributes {
  const today = localDate(view.now, view.zone);
  const comingDays = days.filter(({ date }) => date >= today).slice(0, DAYS_SHOWN);
  return {
    current_weather: showCurrent(current, view),
    daily_weather: comingDays.map((day) => showDay(day, view)),
    hourly_weather: showHours(hours, today, view),
  };
}
