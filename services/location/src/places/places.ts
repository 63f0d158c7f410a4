import type { findPlace } from '@sweater-weather/contracts/internal/location';
import type { LocationInput } from '@sweater-weather/contracts/place';
import type { CallReply } from '@sweater-weather/contracts/route';
import { fold } from '@sweater-weather/gazetteer/format/fold';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import type { Clock } from '@sweater-weather/geo/time';
import type { Cache } from '@sweater-weather/platform/cache/cache';
import { ownProvenance } from '@sweater-weather/platform/provenance';
import type { Geocoder } from '../providers/geocoder.ts';
import { parseLocation } from './parse-location.ts';
import { plausibleCandidates } from './plausible-candidates.ts';
import { placeAt, toPlace } from './to-place.ts';

export interface Places {
  find(location: LocationInput): Promise<CallReply<typeof findPlace>>;
}

interface Dependencies {
  geocoder: Geocoder;
  gazetteer: Gazetteer;
  cache: Cache;
  clock: Clock;
  freshForMs: number;
}

export function createPlaces({ geocoder, gazetteer, cache, clock, freshForMs }: Dependencies): Places {
  return {
    async find(location) {
      const query = parseLocation(location);
      if (query.kind === 'malformed') return { outcome: 'malformed', reason: query.reason };
      if (query.kind === 'point') {
        return {
          outcome: 'found',
          place: placeAt(query.point, gazetteer),
          provenance: ownProvenance(clock()),
        };
      }

      const { text } = query;
      const key = `search:${geocoder.client.cacheKey}:${text.split(',').map(fold).join()}`;
      const { value, provenance } = await cache.remember(key, async () => ({
        ...(await geocoder.search(text)),
        freshForMs,
      }));
      const [best] = plausibleCandidates(value, text, gazetteer);
      return best
        ? { outcome: 'found', place: toPlace(best, text, gazetteer), provenance }
        : { outcome: 'unknown' };
    },
  };
}
