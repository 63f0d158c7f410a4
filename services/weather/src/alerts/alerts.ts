import type { Alert } from '@sweater-weather/contracts/weather';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import type { Deadline } from '@sweater-weather/platform/deadline';
import { cachedLink, firstAnswer, orNothing } from '@sweater-weather/platform/providers/chain';
import type { AlertProvider } from '../providers/alert-provider.ts';

export interface Alerts {
  /** Undefined where they cannot be had, which is not the same as there being none. */
  at(point: LatLng, deadline: Deadline): Promise<Cached<Alert[]> | undefined>;
}

export function createAlerts(
  { client, keepForMs, fetchAlerts }: AlertProvider,
  cache: Cache,
  freshForMs: number,
): Alerts {
  return {
    at(point, deadline) {
      const link = cachedLink(cache, client, `alerts:${formatLatLng(point)}`, async () => ({
        ...(await fetchAlerts(point)),
        freshForMs,
        keepForMs,
      }));
      return orNothing(firstAnswer([link], deadline));
    },
  };
}
