import type { DayWeather, Weather } from '@sweater-weather/contracts/weather';
import { HOUR_MS } from '@sweater-weather/geo/time';

export interface Forecast {
  /** The zone by which the provider cut its days. */
  timeZone: string;
  current: Weather | null;
  /** In order of time. */
  hours: Weather[];
  days: DayWeather[];
}

export function reaches({ hours }: Pick<Forecast, 'hours'>, until: number): boolean {
  return (hours.at(-1)?.at ?? Number.NEGATIVE_INFINITY) + HOUR_MS / 2 >= until;
}

/** Carries a forecast on with the hours and days that only the next provider has. */
export function extend(first: Forecast, next: Forecast): Forecast {
  const lastDate = first.days.at(-1)?.date ?? '';
  return {
    timeZone: first.timeZone,
    current: first.current ?? next.current,
    hours: [...first.hours, ...next.hours.filter(({ at }) => !reaches(first, at))],
    days: [...first.days, ...next.days.filter(({ date }) => date > lastDate)],
  };
}
