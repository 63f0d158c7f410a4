import polyline from '@mapbox/polyline';
import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { METRES_PER_MILE, round } from '@sweater-weather/geo/units';
import { type Address, addressAt, findAddresses, parsePoint } from '../world/addresses.ts';
import { FERRY_NAME } from '../world/ferries.ts';
import { alternativesTo, type Hop, lineOf, roadNameOf, total, withoutTolls } from '../world/roads.ts';
import { type FakeProvider, type FakeResponse, keyInQuery } from './fake-provider.ts';

/** MapQuest reports most failures inside an HTTP 200. */
const failure = (statuscode: number, message: string, body: object = {}): FakeResponse => [
  200,
  { ...body, info: { statuscode, messages: [message] } },
];

const MAPQUEST = {
  baseUrlSetting: 'MAPQUEST_BASE_URL',
  key: { setting: 'MAPQUEST_API_KEY', value: 'sandbox-mapquest-key', sentIn: keyInQuery },
  refusals: {
    'bad-key': [401, 'The AppKey submitted with this request is invalid.'],
    error: failure(500, 'A simulated failure.'),
  },
} satisfies Partial<FakeProvider>;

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
    adminArea3: address.regionCode ?? address.regionName ?? '',
    adminArea1: address.countryCode,
    postalCode: address.postcode ?? '',
    geocodeQualityCode: QUALITY_CODES[address.kind],
    latLng: latLngOf(address),
  };
}

export const mapQuestGeocoding: FakeProvider = {
  ...MAPQUEST,
  id: 'mapquest-geocoding',
  paths: /^\/geocoding\/v1\/(address|reverse)$/,
  answer({ query }) {
    const location = query.get('location') ?? '';
    if (!location.trim())
      return failure(400, 'No location is given.', {
        results: [{ providedLocation: { location }, locations: [] }],
      });

    const point = parsePoint(location);
    const maxResults = Number(query.get('maxResults'));
    const locations = (point ? addressAt(point) : findAddresses(location))
      .slice(0, maxResults >= 1 ? maxResults : undefined)
      .map(toLocation);
    const providedLocation = point ? { latLng: point } : { location };
    const results = [{ providedLocation, locations: locations.length > 0 ? locations : [FALLBACK] }];
    return [200, { info: { statuscode: 0, messages: [] }, results }];
  },
};

function totalsOf(hops: Hop[], metresPerUnit: number): object {
  const time = Math.round(total(hops, 'seconds'));
  const clockParts = [time / 3600, (time / 60) % 60, time % 60];
  return {
    time,
    formattedTime: clockParts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':'),
    distance: round(total(hops, 'metres') / metresPerUnit, 4),
  };
}

function toLeg(hops: Hop[], metresPerUnit: number): object {
  const maneuver = (driven: Hop[], start: LatLng, narrative: string): object => ({
    ...totalsOf(driven, metresPerUnit),
    startPoint: latLngOf(start),
    narrative,
    ...(driven[0]?.kind === 'ferry'
      ? { transportMode: 'ferry', streets: [FERRY_NAME] }
      : { transportMode: 'car', streets: driven.flatMap((hop) => roadNameOf(hop) ?? []) }),
  });
  const maneuvers = [
    ...hops.map((hop) =>
      maneuver([hop], hop.from, `Drive towards ${loadGazetteer().nearestTown(hop.to)?.name}.`),
    ),
    ...hops.slice(-1).map(({ to }) => maneuver([], to, 'Arrive.')),
  ];
  return {
    ...totalsOf(hops, metresPerUnit),
    maneuvers: maneuvers.map((each, index) => ({ index, ...each })),
  };
}

function shapeOf(hops: Hop[], format: string | null): object {
  const pairs = lineOf(hops)
    .map(latLngOf)
    .map(({ lat, lng }): [number, number] => [lat, lng]);
  const isEncoded = format === 'cmp' || format === 'cmp6';
  return { shapePoints: isEncoded ? polyline.encode(pairs, format === 'cmp6' ? 6 : 5) : pairs.flat() };
}

function toRoute(withTolls: Hop[][], query: URLSearchParams): object {
  const legs = query.getAll('avoids').includes('Toll Road') ? withTolls.map(withoutTolls) : withTolls;
  const metresPerUnit = query.get('unit')?.toLowerCase() === 'k' ? 1000 : METRES_PER_MILE;
  return {
    ...totalsOf(legs.flat(), metresPerUnit),
    hasTollRoad: legs.flat().some(({ kind }) => kind === 'toll'),
    hasFerry: legs.flat().some(({ kind }) => kind === 'ferry'),
    hasHighway: !query.getAll('avoids').includes('Limited Access'),
    legs: legs.map((hops) => toLeg(hops, metresPerUnit)),
    shape: query.get('fullShape') === 'true' ? shapeOf(legs.flat(), query.get('shapeFormat')) : undefined,
  };
}

export const mapQuestDirections: FakeProvider = {
  ...MAPQUEST,
  id: 'mapquest-directions',
  paths: /^\/directions\/v2\/(route|alternateroutes)$/,
  answer({ path, query, world }) {
    const places = [...query.getAll('from'), ...query.getAll('to')].filter(Boolean);
    if (places.length < 2)
      return failure(611, 'A route needs two locations.', { route: { routeError: { errorCode: 211 } } });

    const waypoints = places.map((text) => parsePoint(text) ?? findAddresses(text)[0]);
    const fastest = waypoints.every((point) => point !== undefined) && world.legsThrough(waypoints);
    if (!fastest)
      return failure(402, 'We are unable to route with the given locations.', {
        route: { routeError: { errorCode: 2 } },
      });

    const others = path.endsWith('/alternateroutes') ? alternativesTo(fastest.flat()) : [];
    world.network.add([...fastest, ...others].flat());
    const alternateRoutes = others.map((hops) => ({ route: toRoute([hops], query) }));
    const route = { ...toRoute(fastest, query), ...(others.length > 0 && { alternateRoutes }) };
    return [200, { route, info: { statuscode: 0, messages: [] } }];
  },
};
