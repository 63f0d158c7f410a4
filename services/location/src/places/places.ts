import type { PlaceMiss } from '@sweater-weather/contracts/internal/location';
import type { LocationInput } from '@sweater-weather/contracts/place';
import type { Provenance, Source } from '@sweater-weather/contracts/provenance';
import { fold } from '@sweater-weather/gazetteer/format/fold';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import type { Cache } from '@sweater-weather/platform/providers/cache';
import { type ChainSource, cachedSource, firstAnswer } from '@sweater-weather/platform/providers/chain';
import { localProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Sourced } from '@sweater-weather/platform/providers/provider-client';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import type { Geocoder } from '../providers/geocoder.ts';
import type { Candidate } from './candidate.ts';
import { type Described, describe, describePoint, fromMatch, withWholeRegion } from './describe.ts';
import { parseLocation, type TextQuery } from './parse-location.ts';
import { plausibleCandidates } from './plausible-candidates.ts';

export const GAZETTEER_SOURCE: Source = {
  id: 'gazetteer',
  credit: 'Place names from GeoNames, CC BY 4.0',
  url: 'https://www.geonames.org/',
};

export type Lookup =
  { outcome: 'found'; candidates: [Described, ...Described[]]; provenance: Provenance } | PlaceMiss;

export interface Places {
  /** What a location can mean, best first. Coordinates are named from the gazetteer, with no call. */
  find(location: LocationInput, deadline: Deadline): Promise<Lookup>;
  /** The same, but for coordinates it asks for the address there. */
  findAddresses(location: LocationInput, deadline: Deadline): Promise<Lookup>;
}

interface Dependencies {
  geocoders: (Geocoder | 'gazetteer')[];
  gazetteer: Gazetteer;
  cache: Cache;
  clock: Clock;
  ttlMs: number;
}

const MAX_CANDIDATES = 10;

/** A provider can return one town several times. Only the first is kept. */
function toLookup(described: Described[], provenance: Provenance | undefined): Lookup {
  const isRepeat = (candidate: Described, index: number): boolean =>
    described
      .slice(0, index)
      .some((earlier) =>
        (['name', 'street', 'county', 'postcode'] as const).every(
          (field) => earlier[field] === candidate[field],
        ),
      );
  const [best, ...others] = described.filter((candidate, index) => !isRepeat(candidate, index));
  return best && provenance
    ? { outcome: 'found', candidates: [best, ...others], provenance }
    : { outcome: 'unknown' };
}

export function createPlaces({ geocoders, gazetteer, cache, clock, ttlMs }: Dependencies): Places {
  /** The gazetteer knows only towns, so where it has nothing the next source is asked. */
  function gazetteerSource(look: () => Candidate[]): ChainSource<Candidate[]> {
    return {
      async fresh() {
        const value = look();
        return value.length > 0
          ? { value, provenance: localProvenance(clock(), GAZETTEER_SOURCE) }
          : undefined;
      },
    };
  }

  function providerSource(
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

  async function search(query: TextQuery, deadline: Deadline): Promise<Lookup> {
    const { text } = query;
    const plausible = (candidates: Candidate[]): Candidate[] =>
      plausibleCandidates(candidates, query, gazetteer);
    const sources = geocoders.map((geocoder) =>
      geocoder === 'gazetteer'
        ? gazetteerSource(() => plausible(gazetteer.find(text, MAX_CANDIDATES).map(fromMatch)))
        : providerSource(geocoder, `search:${text.split(',').map(fold).join()}`, (signal) =>
            geocoder.search(text, signal),
          ),
    );
    const answer = await firstAnswer(sources, deadline);
    return toLookup(
      plausible(answer?.value ?? []).map((candidate) => describe(candidate, text, gazetteer)),
      answer?.provenance,
    );
  }

  async function reverse(point: LatLng, deadline: Deadline): Promise<Lookup> {
    const sources = geocoders
      .filter((geocoder) => geocoder !== 'gazetteer')
      .map((geocoder) =>
        providerSource(geocoder, `reverse:${formatLatLng(point)}`, (signal) =>
          geocoder.reverse(point, signal),
        ),
      );
    // It comes last here, wherever it stands in the chain, since it has no streets.
    if (geocoders.includes('gazetteer'))
      sources.push(gazetteerSource(() => [describePoint(point, gazetteer)].filter(({ city }) => city)));
    const answer = await firstAnswer(sources, deadline);
    const located = (answer?.value ?? []).filter(({ countryCode }) => countryCode);
    return toLookup(
      located.map((candidate) => describe(candidate, '', gazetteer)),
      answer?.provenance,
    );
  }

  const lookUpWith =
    (atPoint: (point: LatLng, deadline: Deadline) => Promise<Lookup>): Places['find'] =>
    async (location, deadline) => {
      const query = parseLocation(location, gazetteer);
      if (query.kind === 'malformed') return { outcome: 'malformed', reason: query.reason };
      return query.kind === 'point' ? atPoint(query.point, deadline) : search(query, deadline);
    };

  return {
    find: lookUpWith(async (point) =>
      toLookup([describePoint(point, gazetteer)], localProvenance(clock(), GAZETTEER_SOURCE)),
    ),
    findAddresses: lookUpWith(reverse),
  };
}
