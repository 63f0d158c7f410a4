import type { DayWeather, Weather } from '@sweater-weather/contracts/weather';

export interface Forecast {
  /** The zone by which the provider cut its days. */
  timeZone: string;
  current: Weather | null;
  /** In order of time. */
  hours: Weather[];
  days: DayWeather[];
}
