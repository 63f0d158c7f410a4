import type { Source } from '@sweater-weather/contracts/provenance';
import { fold } from '@sweater-weather/gazetteer/format/fold';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import type { Cache } from '@sweater-weather/platform/providers/cache';
import { type ChainSource, cachedSource } from '@sweater-weather/platform/providers/chain';
import { localProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Sourced } from '@sweater-weather/platform/providers/provider-client';
import type { Geocoder } from '../providers/geocoder.ts';
import type { Candidate } from './candidate.ts';
import { withWholeRegion } from './describe.ts';

export const GAZETTEER_SOURCE: Source = {
  id: 'gazetteer',
  credit: 'Place names from GeoNames, CC BY 4.0',
  url: 'https://www.geonames.org/',
};

export interface Geocoding {
  geocoders: (Geocoder | 'gazetteer')[];
  gazetteer: Gazetteer;
  cache: Cache;
  clock: Clock;
  ttlMs: number;
}

/** The gazetteer knows only towns, so where it has nothing the next source is asked. */
export function gazetteerSource({ clock }: Geocoding, value: Candidate[]): ChainSource<Candidate[]> {
  return {
    fresh: async () =>
      value.length > 0 ? { value, provenance: localProvenance(clock(), GAZETTEER_SOURCE) } : undefined,
  };
}

function providerSource(
  { cache, gazetteer, ttlMs }: Geocoding,
  { client, staleTtlMs }: Geocoder,
  key: string,
  ask: (signal: AbortSignal) => Promise<Sourced<Candidate[]>>,
): ChainSource<Candidate[]> {
  return cachedSource(cache, client, key, async (signal) => {
    const { value, source } = await ask(signal);
    return {
      value: value.map((candidate) => withWholeRegion(candidate, gazetteer)),
      source,
      ttlMs,
      staleTtlMs,
    };
  });
}

export const searchSource = (
  geocoding: Geocoding,
  geocoder: Geocoder,
  text: string,
): ChainSource<Candidate[]> =>
  providerSource(geocoding, geocoder, `search:${text.split(',').map(fold).join()}`, (signal) =>
    geocoder.search(text, signal),
  );

export const reverseSource = (
  geocoding: Geocoding,
  geocoder: Geocoder,
  point: LatLng,
): ChainSource<Candidate[]> =>
  providerSource(geocoding, geocoder, `reverse:${formatLatLng(point)}`, (signal) =>
    geocoder.reverse(point, signal),
  );
