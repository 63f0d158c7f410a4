import { LatLng } from '@sweater-weather/contracts/place';
import { Nullable } from '@sweater-weather/contracts/schema';
import type { ProviderAccess } from '@sweater-weather/platform/providers/provider-client';
import Type, { type Static } from 'typebox';
import type { Candidate, Quality } from '../../places/candidate.ts';
import type { Geocoder } from '../geocoder.ts';
import { hasAnswer, mapQuestClient } from './client.ts';

const Text = Type.Optional(Nullable(Type.String()));

const Location = Type.Object({
  latLng: LatLng,
  geocodeQualityCode: Type.String(),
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
  };
}

export function mapQuestGeocoder(access: ProviderAccess, key: string): Geocoder {
  const client = mapQuestClient('MapQuest Geocoding', access);
  return {
    client,
    async search(location) {
      const query = { key, location, maxResults: 10, thumbMaps: false };
      const reply = await client.get({ path: '/geocoding/v1/address', query });
      const results = hasAnswer(client, reply, [TOO_LITTLE_TO_SEARCH])
        ? client.read(reply, GeocodeReply).results
        : [];
      // For nonsense, MapQuest falls back on the coordinates of Washington.
      const matches = results
        .flatMap(({ locations }) => locations)
        .filter(({ source }) => source !== 'FALLBACK');
      return { value: matches.map(toCandidate), source: reply.source };
    },
  };
}
