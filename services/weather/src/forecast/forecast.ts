import { HOUR_MS } from '@sweater-weather/geo/time';
import type { InstantReading, IntervalReading, Readings } from '@sweater-weather/weather-terms/readings';
import { type Description, NO_DESCRIPTION } from '@sweater-weather/weather-terms/sky';

export interface CurrentWeather extends Description {
  at: number;
  isDay: boolean | null;
  instant: Readings<InstantReading>;
}

/** An instant, and the hour that starts then. Each adapter converts its provider's own convention to this one. */
export interface ForecastHour {
  at: number;
  isDay: boolean | null;
  /** The cloud, fog or haze at `at`. Null where the provider does not say. */
  drySky: Description | null;
  instant: Readings<InstantReading>;
  /** What the provider's code says will fall in the hour. */
  falling: Description | null;
  interval: Readings<IntervalReading>;
}

export interface ForecastDay {
  /** The local date. */
  date: string;
  /** The provider's own word for the day, for when it gives too few hours to work one out. */
  summary: Description;
  sunriseAt: number | null;
  sunsetAt: number | null;
  maxCelsius: number | null;
  minCelsius: number | null;
}

export interface Forecast {
  /** The zone by which the provider cut its days. */
  timeZone: string;
  current: CurrentWeather | null;
  /** In order of time. */
  hours: ForecastHour[];
  days: ForecastDay[];
}

export const describeHour = ({ falling, drySky }: ForecastHour): Description =>
  falling ?? drySky ?? NO_DESCRIPTION;

export function reaches({ hours }: Pick<Forecast, 'hours'>, until: number): boolean {
  return (hours.at(-1)?.at ?? Number.NEGATIVE_INFINITY) + HOUR_MS / 2 >= until;
}

/** Extends a forecast with the hours and days that only the next provider has. */
export function extend(first: Forecast, next: Forecast): Forecast {
  const lastDate = first.days.at(-1)?.date ?? '';
  // The two may be half an hour out of step, and then no gap may be left between them.
  const lastAt = first.hours.at(-1)?.at ?? Number.NEGATIVE_INFINITY;
  return {
    timeZone: first.timeZone,
    current: first.current ?? next.current,
    hours: [...first.hours, ...next.hours.filter(({ at }) => at > lastAt)],
    days: [...first.days, ...next.days.filter(({ date }) => date > lastDate)],
  };
}
