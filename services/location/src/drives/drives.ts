import type { Drive } from '@sweater-weather/contracts/internal/location';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import { ownProvenance } from '@sweater-weather/platform/provenance';
import type { Router } from '../providers/router.ts';

export interface Drives {
  between(origin: LatLng, destination: LatLng): Promise<Cached<Drive | null>>;
}

interface Dependencies {
  router: Router;
  cache: Cache;
  clock: Clock;
  freshForMs: number;
}

export function createDrives({ router, cache, clock, freshForMs }: Dependencies): Drives {
  return {
    async between(origin, destination) {
      const [from, to] = [origin, destination].map(formatLatLng);
      if (from === to)
        return { value: { driveSeconds: 0, distanceMetres: 0 }, provenance: ownProvenance(clock()) };

      return cache.remember(`drive:${router.client.cacheKey}:${from}:${to}`, async () => ({
        ...(await router.findDrive(origin, destination)),
        freshForMs,
      }));
    },
  };
}
