import type { Quality } from '@sweater-weather/contracts/public/places';
import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import type { Candidate } from '../../places/candidate.ts';
import type { Geocoder } from '../geocoder.ts';
import { OSM_CREDIT, OSM_STALE_TTL_MS } from '../open-street-map.ts';
import { resembles } from './resemblance.ts';

const Text = Type.Optional(Type.String());

const Feature = Type.Object({
  geometry: Type.Object({
    coordinates: Type.Tuple([
      Type.Number({ minimum: -180, maximum: 180 }),
      Type.Number({ minimum: -90, maximum: 90 }),
    ]),
  }),
  properties: Type.Object({
    type: Text,
    osm_value: Text,
    name: Text,
    housenumber: Text,
    street: Text,
    district: Text,
    city: Text,
    county: Text,
    state: Text,
    country: Text,
    countrycode: Text,
    postcode: Text,
  }),
});
type Feature = Static<typeof Feature>;

const Reply = Type.Object({ features: Type.Array(Feature) });

const QUALITY_BY_LAYER = new Map<unknown, Quality>([
  ['street', 'street'],
  ['locality', 'neighbourhood'],
  ['district', 'neighbourhood'],
  ['city', 'city'],
  ['county', 'county'],
  ['state', 'region'],
  ['country', 'country'],
]);

function qualityOf({ type, osm_value, name }: Feature['properties']): Quality {
  if (osm_value === 'postcode') return 'postcode';
  return QUALITY_BY_LAYER.get(type) ?? (name ? 'landmark' : 'address');
}

function toCandidate({ geometry, properties }: Feature): Candidate {
  const quality = qualityOf(properties);
  // A thing's own name is in `name`, not in the field of its kind.
  const nameOf = (kind: Quality, field: string | undefined): string | null =>
    (quality === kind ? properties.name : field) ?? null;
  const street = nameOf('street', properties.street);
  const postcode = nameOf('postcode', properties.postcode);
  return {
    lat: geometry.coordinates[1],
    lng: geometry.coordinates[0],
    quality,
    street: street && properties.housenumber ? `${properties.housenumber} ${street}` : street,
    city: nameOf('city', properties.city),
    county: nameOf('county', properties.county),
    regionCode: null,
    regionName: nameOf('region', properties.state),
    countryCode: properties.countrycode ?? null,
    // A large area lists all of its postcodes.
    postcode: postcode?.includes(';') ? null : postcode,
  };
}

function answers(text: string, { properties }: Feature): boolean {
  const { name, street, district, city, county, state, country, countrycode, postcode } = properties;
  const names = [name, street, district, city, county, state, country, countrycode, postcode].join(' ');
  return resembles(text, names, ['street', 'address'].includes(qualityOf(properties)) ? 'some' : 'every');
}

export function photon(context: ProviderContext, baseUrl: string): Geocoder {
  const client = createProviderClient(
    // Photon asks only for "reasonable" use, so this limit is our own reading of that.
    {
      name: 'Photon',
      source: { id: 'photon', ...OSM_CREDIT },
      baseUrl,
      isKeyless: true,
      limits: [{ count: 5, seconds: 1 }],
    },
    context,
  );
  return {
    client,
    staleTtlMs: OSM_STALE_TTL_MS,

    async search(text, signal) {
      const reply = await client.get({ path: '/api', signal, query: { q: text, limit: 10, lang: 'en' } });
      const features = client.read(reply, Reply).features.filter((feature) => answers(text, feature));
      return { value: features.map(toCandidate), source: reply.source };
    },

    async reverse({ lat, lng }, signal) {
      const reply = await client.get({
        path: '/reverse',
        signal,
        query: { lat: lat.toFixed(6), lon: lng.toFixed(6), limit: 1, lang: 'en' },
      });
      return { value: client.read(reply, Reply).features.map(toCandidate), source: reply.source };
    },
  };
}
