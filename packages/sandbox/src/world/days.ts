import type { LatLng } from '@sweater-weather/geo/geometry';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { getTimes } from 'suncalc';
import { type SimulatedSky, type SimulatedWeather, SKY_CODES } from './weather.ts';

export interface SimulatedDay {
  sky: SimulatedSky;
  maxCelsius: number | null;
  minCelsius: number | null;
  /** Null in a polar day or night. */
  sunriseAt: number | null;
  sunsetAt: number | null;
}

const SKIES = Object.keys(SKY_CODES);

export function hoursBetween(from: number, to: number): number[] {
  return Array.from({ length: Math.round((to - from) / HOUR_MS) }, (_, hour) => from + hour * HOUR_MS);
}

export function summariseDay(point: LatLng, startsAt: number, hours: SimulatedWeather[]): SimulatedDay {
  const temperatures = hours.flatMap(({ temperatureCelsius }) => temperatureCelsius ?? []);
  const skies = hours
    .map(({ sky }) => sky)
    .sort((first, second) => SKIES.indexOf(first) - SKIES.indexOf(second));
  const { sunrise, sunset } = getTimes(new Date(startsAt + 12 * HOUR_MS), point.lat, point.lng);
  return {
    // A day is named for its worst weather that lasts some hours.
    sky: skies.at(-8) ?? 'clear',
    maxCelsius: temperatures.length > 0 ? Math.max(...temperatures) : null,
    minCelsius: temperatures.length > 0 ? Math.min(...temperatures) : null,
    sunriseAt: sunrise?.getTime() || null,
    sunsetAt: sunset?.getTime() || null,
  };
}
