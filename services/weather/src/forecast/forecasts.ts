import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { startOfLocalDay } from '@sweater-weather/geo/local-time';
import type { Clock } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import type { WeatherProvider } from '../providers/weather-provider.ts';
import type { Forecast } from './forecast.ts';

export interface Forecasts {
  at(point: LatLng): Promise<Cached<Forecast>>;
}

interface Dependencies {
  provider: WeatherProvider;
  cache: Cache;
  clock: Clock;
  freshForMs: number;
}

export function createForecasts({ provider, cache, clock, freshForMs }: Dependencies): Forecasts {
  return {
    at: (point) =>
      cache.remember(`forecast:${provider.client.cacheKey}:${formatLatLng(point)}`, async () => {
        const { value, source } = await provider.fetchForecast(point);
        const now = clock();
        if (!value.hours.some(({ at }) => at >= startOfLocalDay(now, value.timeZone))) {
          throw provider.client.failure('rubbish', 'a forecast that is already over');
        }
        // At midnight the provider has a new last day to give.
        const untilMidnightMs = startOfLocalDay(now, value.timeZone, 1) - now;
        return { value, source, freshForMs: Math.min(freshForMs, provider.maxAgeMs, untilMidnightMs) };
      }),
  };
}
