import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import type { Link } from '@sweater-weather/platform/providers/chain';
import type { Sourced } from '@sweater-weather/platform/providers/provider-client';
import pLimit from 'p-limit';
import type { WeatherProvider } from '../providers/weather-provider.ts';
import { toSeries } from './series.ts';

/** Series by point, written as `lat,lng`. A point that could not be had is left out. */
export type SeriesByPoint = Map<string, HourSeries>;

type Found = [point: string, entry: Cached<HourSeries>];

/** A hundred points, one a call, then take four round trips. */
const CALLS_AT_ONCE = 32;

function together(found: Found[]): Cached<SeriesByPoint> | undefined {
  if (found.length === 0) return undefined;
  return {
    value: new Map(found.map(([point, { value }]) => [point, value])),
    provenance: combineProvenance(found.map(([, { provenance }]) => provenance)),
  };
}

/**
 * One provider's forecasts for the points that are `wanted` when its turn comes. Each is cached by itself, so trips
 * share the points that they have in common.
 */
export function pointsLink(
  provider: WeatherProvider,
  wanted: () => LatLng[],
  cache: Cache,
  freshForMs: number,
): Link<SeriesByPoint> {
  const { client, keepForMs, maxPointsPerCall } = provider;
  const keyOf = (point: LatLng): string => `${client.cacheKey}:road:${formatLatLng(point)}`;
  const inTurn = pLimit(CALLS_AT_ONCE);
  const failures: unknown[] = [];
  let anySucceeded = false;

  async function recallAll(points: LatLng[]): Promise<Found[]> {
    const entries = await Promise.all(
      points.map(
        async (point) => [formatLatLng(point), await cache.recall<HourSeries>(keyOf(point))] as const,
      ),
    );
    return entries.filter((found): found is Found => found[1] !== undefined);
  }

  async function fetchBatch(batch: LatLng[]): Promise<Sourced<HourSeries[]>> {
    // A whole round of calls with no success means that the rest would fail too.
    if (!anySucceeded && failures.length >= CALLS_AT_ONCE) throw failures[0];
    const { value, source } = await provider.fetchForecasts(batch, 'road');
    anySucceeded = true;
    return { value: value.map(({ hours }) => toSeries(hours)), source };
  }

  function loadBatch(batch: LatLng[]): Promise<Found | undefined>[] {
    // Started by the first point that needs it, so a request that only waits on another's points calls nobody.
    let call: ReturnType<typeof fetchBatch> | undefined;
    return batch.map((point, index) =>
      cache
        .remember(keyOf(point), async () => {
          call ??= inTurn(fetchBatch, batch);
          const {
            value: { [index]: value },
            source,
          } = await call;
          if (!value?.falling.length) throw client.failure('rubbish', 'no hours');
          return { value, source, keepForMs, freshForMs: Math.min(freshForMs, keepForMs) };
        })
        .then(
          (entry): Found => [formatLatLng(point), entry],
          (failure: unknown) => void failures.push(failure),
        ),
    );
  }

  /** To the breaker this is one look-up, which fails only if every point does. */
  async function load(missing: LatLng[]): Promise<Found[]> {
    const starts = missing.map((_, index) => index).filter((index) => index % maxPointsPerCall === 0);
    const results = await Promise.all(
      starts.flatMap((start) => loadBatch(missing.slice(start, start + maxPointsPerCall))),
    );
    if (failures.length === missing.length) throw failures[0];
    return results.filter((found) => found !== undefined);
  }

  return {
    client,
    stale: async () => together(await recallAll(wanted())),
    async fresh() {
      const points = wanted();
      const known = new Map((await recallAll(points)).filter(([, { provenance }]) => !provenance.isStale));
      const missing = points.filter((point) => !known.has(formatLatLng(point)));
      return together([...known, ...(missing.length > 0 ? await client.guard(() => load(missing)) : [])]);
    },
  };
}
