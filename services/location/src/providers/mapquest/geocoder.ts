import { LatLng } from '@sweater-weather/contracts/place';
import type { Quality } from '@sweater-weather/contracts/public/places';
import { Nullable } from '@sweater-weather/contracts/schema';
import { formatLatLng } from '@sweater-weather/geo/geometry';
import type { Sourced } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import type { Candidate } from '../../places/candidate.ts';
import type { Geocoder } from '../geocoder.ts';
import { hasAnswer, MAPQUEST_STALE_TTL_MS, mapQuestClient } from './client.ts';

const Text = Type.Optional(Nullable(Type.String()));

const Location = Type.Object({
  latLng: LatLng,
  geocodeQualityCode: Type.String(),
  displayLatLng: Type.Optional(LatLng),
  sideOfStreet: Text,
  source: Text,
  street: Text,
  postalCode: Text,
  adminArea5: Text,
  adminArea4: Text,
  adminArea3: Text,
  adminArea1: Text,
});

const GeocodeReply = Type.Object({
  results: Type.Array(Type.Object({ locations: Type.Array(Location) }), { minItems: 1 }),
});

const TOO_LITTLE_TO_SEARCH = 400;

/** By the start of a quality code. */
const QUALITIES: [RegExp, Quality][] = [
  [/^[PL]/, 'address'],
  [/^[IB]/, 'street'],
  [/^Z/, 'postcode'],
  [/^A6/, 'neighbourhood'],
  [/^A5/, 'city'],
  [/^A4/, 'county'],
  [/^A3/, 'region'],
];

const SIDES = new Map<unknown, Candidate['sideOfStreet']>([
  ['L', 'left'],
  ['R', 'right'],
  ['N', 'none'],
]);

function toCandidate(location: Static<typeof Location>): Candidate {
  return {
    lat: location.latLng.lat,
    lng: location.latLng.lng,
    quality: QUALITIES.find(([start]) => start.test(location.geocodeQualityCode))?.[1] ?? 'country',
    street: location.street || null,
    city: location.adminArea5 || null,
    county: location.adminArea4 || null,
    regionCode: location.adminArea3 || null,
    regionName: null,
    countryCode: location.adminArea1 || null,
    postcode: location.postalCode || null,
    qualityCode: location.geocodeQualityCode,
    displayPoint: location.displayLatLng,
    sideOfStreet: SIDES.get(location.sideOfStreet),
  };
}

export function mapQuestGeocoder(context: ProviderContext, baseUrl: string, key: string): Geocoder {
  const client = mapQuestClient('MapQuest Geocoding', context, baseUrl);

  async function ask(path: string, location: string, signal?: AbortSignal): Promise<Sourced<Candidate[]>> {
    const reply = await client.get({
      path,
      signal,
      query: { key, location, maxResults: 10, thumbMaps: false },
    });
    const results = hasAnswer(client, reply, [TOO_LITTLE_TO_SEARCH])
      ? client.read(reply, GeocodeReply).results
      : [];
    // For nonsense, MapQuest falls back on the coordinates of Washington.
    const matches = results
      .flatMap(({ locations }) => locations)
      .filter(({ source }) => source !== 'FALLBACK');
    return { value: matches.map(toCandidate), source: reply.source };
  }

  return {
    client,
    staleTtlMs: MAPQUEST_STALE_TTL_MS,
    search: (text, signal) => ask('/geocoding/v1/address', text, signal),
    reverse: (point, signal) => ask('/geocoding/v1/reverse', formatLatLng(point), signal),
  };
}
