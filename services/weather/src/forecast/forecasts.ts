import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { startOfLocalDay } from '@sweater-weather/geo/local-time';
import { type Clock, DAY_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import type { Deadline } from '@sweater-weather/platform/deadline';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import { askInTurn, cachedLink, type Link } from '@sweater-weather/platform/providers/chain';
import type { WeatherProvider } from '../providers/weather-provider.ts';
import { extend, type Forecast, reaches } from './forecast.ts';

export interface Forecasts {
  /** The forecast at a point, from as many providers as it takes to reach `until`, if any do. */
  at(point: LatLng, until: number, deadline: Deadline): Promise<Cached<Forecast>>;
}

interface Dependencies {
  providers: WeatherProvider[];
  cache: Cache;
  clock: Clock;
  freshForMs: number;
}

/** A forecast that a failure cut short is worth asking for again soon. */
const CUT_SHORT_FRESH_MS = MINUTE_MS;

export function createForecasts({ providers, cache, clock, freshForMs }: Dependencies): Forecasts {
  // How far a provider reaches depends on the operator's plan, so we learn it from its replies.
  const daysLastGiven = new Map<WeatherProvider, number>();

  function link(provider: WeatherProvider, point: LatLng, until: number): Link<Forecast> {
    const { client, keepForMs } = provider;
    const load = cachedLink(cache, client, `forecast:${formatLatLng(point)}`, async () => {
      const {
        value: [value],
        source,
      } = await provider.fetchForecasts([point], 'place');
      const now = clock();
      if (!value || !reaches(value, startOfLocalDay(now, value.timeZone))) {
        throw client.failure('rubbish', 'no forecast for today');
      }
      daysLastGiven.set(provider, value.days.length);
      // At midnight the provider has a new last day to give.
      const untilMidnightMs = startOfLocalDay(now, value.timeZone, 1) - now;
      return { value, source, keepForMs, freshForMs: Math.min(freshForMs, keepForMs, untilMidnightMs) };
    });
    const days = daysLastGiven.get(provider);
    return { ...load, fallsShort: days !== undefined && clock() + days * DAY_MS < until };
  }

  return {
    async at(point, until, deadline) {
      const links = providers.map((provider) => link(provider, point, until));
      const { answers, anyFailed } = await askInTurn(links, deadline, (soFar) =>
        soFar.some(({ value }) => reaches(value, until)),
      );

      const lastNeeded = answers.findIndex(({ value }) => reaches(value, until));
      const used = lastNeeded === -1 ? answers : answers.slice(0, lastNeeded + 1);
      const provenance = combineProvenance(used.map((answer) => answer.provenance));
      if (anyFailed) provenance.freshUntil = Math.min(provenance.freshUntil, clock() + CUT_SHORT_FRESH_MS);
      return { value: used.map(({ value }) => value).reduce(extend), provenance };
    },
  };
}
