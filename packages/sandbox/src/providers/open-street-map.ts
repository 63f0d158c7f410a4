import { countryName } from '@sweater-weather/gazetteer/names';
import { type Address, addressAt, findAddresses, pointOf } from '../world/addresses.ts';
import type { FakeProvider, FakeRequest } from './fake-provider.ts';

function addressesFor({ path, query }: FakeRequest): Address[] {
  if (path !== '/reverse')
    return findAddresses(query.get('q') ?? '').slice(0, Number(query.get('limit')) || undefined);
  const point = pointOf(query.get('lat'), query.get('lon'));
  return point ? addressAt(point) : [];
}

/** Both providers leave out what they don't know. */
const known = (fields: Record<string, string | null | undefined>): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value));

function toFeature({
  kind,
  lat,
  lng,
  houseNumber,
  street,
  city,
  county,
  regionName,
  countryCode,
  postcode,
}: Address): object {
  const country = countryName(countryCode);
  const own = {
    street: { type: 'house', housenumber: houseNumber, street, city },
    postcode: { type: 'other', osm_value: 'postcode', name: postcode, city },
    city: { type: 'city', name: city },
    region: { type: 'state', name: regionName },
    country: { type: 'country', name: country },
  }[kind];
  const properties = {
    ...known({ county, state: regionName, country, countrycode: countryCode, postcode }),
    ...known(own),
  };
  return { type: 'Feature', geometry: { type: 'Point', coordinates: [lng, lat] }, properties };
}

export const photon: FakeProvider = {
  id: 'photon',
  baseUrlSetting: 'PHOTON_BASE_URL',
  paths: /^\/(api|reverse)$/,
  answer: (request) => [200, { type: 'FeatureCollection', features: addressesFor(request).map(toFeature) }],
};

const PLACE_RANKS: Record<Address['kind'], number> = {
  street: 30,
  postcode: 21,
  city: 16,
  region: 8,
  country: 4,
};

function toHit({
  kind,
  lat,
  lng,
  houseNumber,
  street,
  city,
  county,
  regionName,
  countryCode,
  postcode,
}: Address): object {
  return {
    lat: lat.toFixed(7),
    lon: lng.toFixed(7),
    type: kind === 'street' ? 'house' : kind,
    place_rank: PLACE_RANKS[kind],
    address: known({
      house_number: houseNumber,
      road: street,
      city,
      county,
      state: regionName,
      postcode,
      country_code: countryCode.toLowerCase(),
    }),
  };
}

export const nominatim: FakeProvider = {
  id: 'nominatim',
  baseUrlSetting: 'NOMINATIM_BASE_URL',
  paths: /^\/(search|reverse)$/,
  answer(request) {
    const hits = addressesFor(request).map(toHit);
    return [200, request.path === '/search' ? hits : (hits[0] ?? { error: 'Unable to geocode' })];
  },
};
