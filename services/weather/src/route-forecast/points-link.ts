import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import type { Link } from '@sweater-weather/platform/providers/chain';
import type { Sourced } from '@sweater-weather/platform/providers/provider-client';
import pLimit from 'p-limit';
import type { WeatherProvider } from '../providers/weather-provider.ts';
import { toSeries } from './series.ts';

/** Series by cell, written as `lat,lng`. A cell that could not be had is left out. */
export type SeriesByCell = Map<string, HourSeries>;

type Found = [cell: string, entry: Cached<HourSeries>];

/** A hundred points, one a call, then take four round trips. */
const CALLS_AT_ONCE = 32;

function together(found: Found[]): Cached<SeriesByCell> | undefined {
  if (found.length === 0) return undefined;
  return {
    value: new Map(found.map(([cell, { value }]) => [cell, value])),
    provenance: combineProvenance(found.map(([, { provenance }]) => provenance)),
  };
}

/** One provider's forecasts for many cells. Each is cached by itself, so trips share the cells that they have in common. */
export function cellsLink(
  provider: WeatherProvider,
  cells: LatLng[],
  cache: Cache,
  freshForMs: number,
): Link<SeriesByCell> {
  const { client, keepForMs, maxPointsPerCall } = provider;
  const keyOf = (cell: LatLng): string => `${client.cacheKey}:road:${formatLatLng(cell)}`;
  const inTurn = pLimit(CALLS_AT_ONCE);
  const failures: unknown[] = [];
  let anySucceeded = false;

  async function recallAll(): Promise<Found[]> {
    const entries = await Promise.all(
      cells.map(async (cell) => [formatLatLng(cell), await cache.recall<HourSeries>(keyOf(cell))] as const),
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
    // Started by the first cell that needs it, so a request that only waits on another's cells calls nobody.
    let call: ReturnType<typeof fetchBatch> | undefined;
    return batch.map((cell, index) =>
      cache
        .remember(keyOf(cell), async () => {
          call ??= inTurn(fetchBatch, batch);
          const {
            value: { [index]: value },
            source,
          } = await call;
          if (!value?.skyIndex.length) throw client.failure('rubbish', 'no hours');
          return { value, source, keepForMs, freshForMs: Math.min(freshForMs, keepForMs) };
        })
        .then(
          (entry): Found => [formatLatLng(cell), entry],
          (failure: unknown) => void failures.push(failure),
        ),
    );
  }

  /** To the breaker this is one look-up, which fails only if every cell does. */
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
    stale: async () => together(await recallAll()),
    async fresh() {
      const known = new Map((await recallAll()).filter(([, { provenance }]) => !provenance.isStale));
      const missing = cells.filter((cell) => !known.has(formatLatLng(cell)));
      return together([...known, ...(missing.length > 0 ? await client.guard(() => load(missing)) : [])]);
    },
  };
}
