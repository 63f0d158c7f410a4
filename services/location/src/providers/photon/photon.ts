import type { Quality } from '@sweater-weather/contracts/public/places';
import {
  createProviderClient,
  type ProviderReply,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import type { Candidate } from '../../places/candidate.ts';
import type { Geocoder } from '../geocoder.ts';
import { OSM_CREDIT, OSM_STALE_TTL_MS, prominenceOf } from '../open-street-map.ts';
import { resembles, sharesLongestWord } from './resemblance.ts';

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
    osm_id: Type.Optional(Type.Number()),
    osm_key: Text,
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
  const prominence = prominenceOf(properties.osm_key, properties.osm_value, properties.name);
  return {
    lat: geometry.coordinates[1],
    lng: geometry.coordinates[0],
    quality,
    prominence,
    landmark: quality === 'landmark' || (prominence && quality !== 'region') ? properties.name : undefined,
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

/** Photon also matches names in other languages, which its reply leaves out. Such a hit often shares the main word. */
function isTranslation(text: string, { properties: { name = '', type } }: Feature): boolean {
  return type !== 'street' && sharesLongestWord(text, name);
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
      const ask = (language: { lang?: string }): Promise<ProviderReply> =>
        client.get({ path: '/api', signal, query: { q: text, limit: 10, ...language } });
      const reply = await ask({ lang: 'en' });
      const { features } = client.read(reply, Reply);
      let kept = features.filter(
        (feature, index) => answers(text, feature) || (index === 0 && isTranslation(text, feature)),
      );
      if (kept.length === 0 && features.length > 0) {
        // With no language, it gives each hit's local name: Kölner Dom for Cologne Cathedral.
        const local = client.read(await ask({}), Reply).features.filter((feature) => answers(text, feature));
        kept = features.filter(
          ({ properties: { osm_id } }) =>
            osm_id && local.some(({ properties }) => properties.osm_id === osm_id),
        );
      }
      return { value: kept.map(toCandidate), source: reply.source };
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
