import type { LatLng } from '@sweater-weather/geo/geometry';
import { METRES_PER_MILE, round } from '@sweater-weather/geo/units';
import { type Address, addressAt, findAddresses, parsePoint } from '../world/addresses.ts';
import { type Hop, total } from '../world/roads.ts';
import { keyInQuery, type StandIn } from './stand-in.ts';

const MAPQUEST = {
  baseUrlSetting: 'MAPQUEST_BASE_URL',
  key: { setting: 'MAPQUEST_API_KEY', value: 'sandbox-mapquest-key', isIn: keyInQuery },
  refusals: { 'bad-key': [401, 'The AppKey submitted with this request is invalid.'] },
} satisfies Partial<StandIn>;

const QUALITY_CODES: Record<Address['kind'], string> = {
  street: 'L1AAA',
  postcode: 'Z1XAA',
  city: 'A5XAX',
  region: 'A3XAX',
  country: 'A1XAX',
};

/** What the real one gives for nonsense. */
const FALLBACK = {
  adminArea1: 'US',
  geocodeQualityCode: 'A1XAX',
  source: 'FALLBACK',
  latLng: { lat: 38.89037, lng: -77.03196 },
};

const latLngOf = ({ lat, lng }: LatLng): LatLng => ({ lat: round(lat, 5), lng: round(lng, 5) });

function toLocation(address: Address): object {
  return {
    street: [address.houseNumber, address.street].filter(Boolean).join(' '),
    adminArea5: address.city ?? '',
    adminArea4: address.county ?? '',
    adminArea3: address.regionCode ?? '',
    adminArea1: address.countryCode,
    postalCode: address.postcode ?? '',
    geocodeQualityCode: QUALITY_CODES[address.kind],
    latLng: latLngOf(address),
  };
}

export const mapQuestGeocoding: StandIn = {
  ...MAPQUEST,
  id: 'mapquest-geocoding',
  paths: /^\/geocoding\/v1\/(address|reverse)$/,
  answer({ query }) {
    const location = query.get('location') ?? '';
    const point = parsePoint(location);
    const locations = (point ? addressAt(point) : findAddresses(location)).map(toLocation);
    const results = [
      { providedLocation: { location }, locations: locations.length > 0 ? locations : [FALLBACK] },
    ];
    return [200, { info: { statuscode: 0, messages: [] }, results }];
  },
};

const totalsOf = (hops: Hop[]): object => ({
  time: Math.round(total(hops, 'seconds')),
  distance: round(total(hops, 'metres') / METRES_PER_MILE, 4),
});

function toLeg(hops: Hop[]): object {
  const turns = hops.map((hop) => ({ ...totalsOf([hop]), startPoint: latLngOf(hop.from) }));
  const arrival = hops
    .slice(-1)
    .flatMap(({ line }) => line.slice(-1))
    .map((end) => ({ ...totalsOf([]), startPoint: latLngOf(end) }));
  return { ...totalsOf(hops), maneuvers: [...turns, ...arrival] };
}

export const mapQuestDirections: StandIn = {
  ...MAPQUEST,
  id: 'mapquest-directions',
  paths: /^\/directions\/v2\/route$/,
  answer({ query, world }) {
    const waypoints = [...query.getAll('from'), ...query.getAll('to')].map(
      (text) => parsePoint(text) ?? findAddresses(text)[0],
    );
    const legs = waypoints.every((point) => point !== undefined) && world.legsThrough(waypoints);
    if (!legs)
      return [
        200,
        {
          route: { routeError: { errorCode: 2 } },
          info: { statuscode: 402, messages: ['We are unable to route with the given locations.'] },
        },
      ];

    const line = legs.flat().flatMap((hop, index) => (index === 0 ? [hop.from, ...hop.line] : hop.line));
    const shape =
      query.get('fullShape') === 'true'
        ? { shapePoints: line.map(latLngOf).flatMap(({ lat, lng }) => [lat, lng]) }
        : undefined;
    const flags = {
      hasTollRoad: false,
      hasFerry: false,
      hasHighway: !query.getAll('avoids').includes('Limited Access'),
    };
    return [
      200,
      {
        route: { ...totalsOf(legs.flat()), ...flags, legs: legs.map(toLeg), shape },
        info: { statuscode: 0, messages: [] },
      },
    ];
  },
};
