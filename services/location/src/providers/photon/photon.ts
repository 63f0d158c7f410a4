import type { Quality } from '@sweater-weather/contracts/public/places';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import {
  createProviderClient,
  type ProviderReply,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import type { Candidate } from '../../places/candidate.ts';
import type { Geocoder } from '../geocoder.ts';
import { OSM_CREDIT, OSM_STALE_TTL_MS, prominenceOf } from '../open-street-map.ts';
import { isFoundByOtherName } from './other-names.ts';
import { type Hit, isNamedAsTyped, readTyped, resembles } from './resemblance.ts';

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

/** The same place in another reply adds its names in another language. */
function toHit(feature: Feature, others: Feature[]): Hit {
  const { osm_id } = feature.properties;
  const versions = [feature, ...others.filter(({ properties }) => osm_id && properties.osm_id === osm_id)];
  const all = versions.map(({ properties }) => properties);
  return {
    candidate: toCandidate(feature),
    name: all.map(({ name }) => name).join(' '),
    address: all
      .flatMap((each) => [
        each.street,
        each.district,
        each.city,
        each.county,
        each.state,
        each.country,
        each.postcode,
      ])
      .join(' '),
  };
}

export function photon(context: ProviderContext, baseUrl: string, gazetteer: Gazetteer): Geocoder {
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
      const typed = readTyped(text, gazetteer);
      const inEnglish = features.map((feature) => toHit(feature, []));

      // With no language, it gives each hit's local name: Kölner Dom for Cologne Cathedral.
      const wantsLocal = inEnglish.length > 0 && !inEnglish.some((hit) => resembles(typed, hit));
      const local = wantsLocal ? client.read(await ask({}), Reply).features : [];
      const hits = features.map((feature) => toHit(feature, local));

      const value = hits.flatMap((hit, index): Candidate | [] => {
        if (!resembles(typed, hit) && !(index === 0 && isFoundByOtherName(typed, hits))) return [];
        const isAsTyped = isNamedAsTyped(typed, inEnglish[index] ?? hit);
        return isAsTyped ? hit.candidate : { ...hit.candidate, isNamedOtherwise: true };
      });
      return { value, source: reply.source };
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
