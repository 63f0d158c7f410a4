// The public server may be used only by an operator who has read and accepts its usage policy:
// https://operations.osmfoundation.org/policies/nominatim/
import type { Quality } from '@sweater-weather/contracts/public/places';
import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import type { Candidate } from '../../places/candidate.ts';
import type { Geocoder } from '../geocoder.ts';
import { OSM_CREDIT, OSM_STALE_TTL_MS, prominenceOf } from '../open-street-map.ts';

const Degrees = Type.String({ pattern: String.raw`^-?\d{1,3}(\.\d+)?$` });

const Hit = Type.Object({
  lat: Degrees,
  lon: Degrees,
  type: Type.Optional(Type.String()),
  category: Type.Optional(Type.String()),
  name: Type.Optional(Type.String()),
  addresstype: Type.Optional(Type.String()),
  place_rank: Type.Number(),
  address: Type.Optional(Type.Record(Type.String(), Type.String())),
});
type Hit = Static<typeof Hit>;

const SearchReply = Type.Array(Hit);
const ReverseReply = Type.Union([Hit, Type.Object({ error: Type.String() })]);

const SETTLEMENTS = ['city', 'town', 'village', 'hamlet', 'municipality'];

/** The highest `place_rank` of each. */
const QUALITY_BY_RANK: [number, Quality][] = [
  [4, 'country'],
  [9, 'region'],
  [12, 'county'],
  [19, 'city'],
  [25, 'neighbourhood'],
  [27, 'street'],
];

function qualityOf({ type, addresstype, place_rank }: Hit): Quality {
  if (type === 'postcode') return 'postcode';
  // A large city can have the rank of a county or a state.
  if (SETTLEMENTS.includes(addresstype ?? '')) return 'city';
  return (
    QUALITY_BY_RANK.find(([rank]) => place_rank <= rank)?.[1] ?? (type === 'house' ? 'address' : 'landmark')
  );
}

function toCandidate(hit: Hit): Candidate {
  const { address = {} } = hit;
  const [quality, prominence] = [qualityOf(hit), prominenceOf(hit.category, hit.type, hit.name)];
  return {
    lat: Number(hit.lat),
    lng: Number(hit.lon),
    quality,
    prominence,
    landmark:
      (quality === 'landmark' || (prominence && quality !== 'region')) && hit.name ? hit.name : undefined,
    street: address.road ? [address.house_number, address.road].filter(Boolean).join(' ') : null,
    city: SETTLEMENTS.map((kind) => address[kind]).find(Boolean) ?? null,
    county: address.county ?? null,
    regionCode: null,
    regionName: address.state ?? null,
    countryCode: address.country_code?.toUpperCase() ?? null,
    postcode: address.postcode ?? null,
  };
}

export function nominatim(context: ProviderContext, baseUrl: string): Geocoder {
  const client = createProviderClient(
    {
      name: 'Nominatim',
      source: { id: 'nominatim', ...OSM_CREDIT },
      baseUrl,
      isKeyless: true,
      limits: [{ count: 1, seconds: 1 }],
    },
    context,
  );
  const always = { format: 'jsonv2', addressdetails: 1, 'accept-language': 'en' };
  return {
    client,
    staleTtlMs: OSM_STALE_TTL_MS,

    async search(text, signal) {
      const reply = await client.get({ path: '/search', signal, query: { q: text, limit: 10, ...always } });
      return { value: client.read(reply, SearchReply).map(toCandidate), source: reply.source };
    },

    async reverse({ lat, lng }, signal) {
      const reply = await client.get({
        path: '/reverse',
        signal,
        query: { lat: lat.toFixed(6), lon: lng.toFixed(6), ...always },
      });
      const hit = client.read(reply, ReverseReply);
      return { value: 'error' in hit ? [] : [toCandidate(hit)], source: reply.source };
    },
  };
}
