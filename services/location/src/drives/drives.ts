import type { Drive } from '@sweater-weather/contracts/internal/location';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import type { Deadline } from '@sweater-weather/platform/deadline';
import { ownProvenance } from '@sweater-weather/platform/provenance';
import { cachedLink, firstAnswer } from '@sweater-weather/platform/providers/chain';
import type { Router } from '../providers/router.ts';

export interface Drives {
  between(origin: LatLng, destination: LatLng, deadline: Deadline): Promise<Cached<Drive | null>>;
}

interface Dependencies {
  routers: Router[];
  cache: Cache;
  clock: Clock;
  freshForMs: number;
}

export function createDrives({ routers, cache, clock, freshForMs }: Dependencies): Drives {
  return {
    async between(origin, destination, deadline) {
      const [from, to] = [origin, destination].map(formatLatLng);
      if (from === to)
        return { value: { driveSeconds: 0, distanceMetres: 0 }, provenance: ownProvenance(clock()) };

      const links = routers.map(({ client, keepForMs, findDrive }) =>
        cachedLink(cache, client, `drive:${from}:${to}`, async () => ({
          ...(await findDrive(origin, destination)),
          freshForMs,
          keepForMs,
        })),
      );
      return (await firstAnswer(links, deadline)) ?? { value: null, provenance: ownProvenance(clock()) };
    },
  };
}
