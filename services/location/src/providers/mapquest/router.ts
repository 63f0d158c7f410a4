import type { Avoidable, Track } from '@sweater-weather/contracts/track';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { METRES_PER_MILE } from '@sweater-weather/geo/units';
import type { ProviderReply, ProviderRequest } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import { MAX_ALTERNATIVES, type Router } from '../router.ts';
import { hasAnswer, MAPQUEST_STALE_TTL_MS, mapQuestClient } from './client.ts';
import { AlternativesReply, DriveReply, type Route, TrackReply, toTrack } from './route-reply.ts';

// 402 is also given for a place that MapQuest doesn't know, which cannot happen with coordinates.
const NO_ROAD = [402, 602, 612];

/** What to ask it to avoid, and the flag by which it tells that it could not. */
const AVOIDS = {
  tolls: ['Toll Road', 'hasTollRoad'],
  highways: ['Limited Access', 'hasHighway'],
  ferries: ['Ferry', 'hasFerry'],
} as const satisfies Record<Avoidable, unknown>;

const MAX_EXTRA_TIME_PERCENT = 40;

const withLine = (avoid: Avoidable[]): ProviderRequest['query'] => ({
  fullShape: true,
  shapeFormat: 'raw',
  avoids: avoid.map((kind) => AVOIDS[kind][0]),
});

export function mapQuestRouter(context: ProviderContext, baseUrl: string, key: string): Router {
  const client = mapQuestClient('MapQuest Directions', context, baseUrl);

  function ask(
    endpoint: 'route' | 'alternateroutes',
    waypoints: LatLng[],
    options: ProviderRequest['query'],
    signal?: AbortSignal,
  ): Promise<ProviderReply> {
    const places = waypoints.map(formatLatLng);
    // Reverse geocoding the waypoints is billed, and we have their names already.
    const query = {
      key,
      from: places.slice(0, 1),
      to: places.slice(1),
      unit: 'm',
      doReverseGeocode: false,
      manMaps: false,
    };
    return client.get({ path: `/directions/v2/${endpoint}`, query: { ...query, ...options }, signal });
  }

  function trackOf(route: Route, waypoints: LatLng[], avoid: Avoidable[]): Track {
    const track = route.legs.length === waypoints.length - 1 && toTrack(route, waypoints);
    if (!track) throw client.failure('invalid-reply');
    const mayUse = (kind: Avoidable): boolean =>
      (kind === 'ferries' && track.ferries.length > 0) || route[AVOIDS[kind][1]] !== false;
    return { ...track, unavoided: avoid.filter(mayUse) };
  }

  return {
    client,
    staleTtlMs: MAPQUEST_STALE_TTL_MS,

    async findDrive(waypoints, signal) {
      const reply = await ask('route', waypoints, {}, signal);
      if (!hasAnswer(client, reply, NO_ROAD)) return { value: null, source: reply.source };
      const { time, distance } = client.read(reply, DriveReply).route;
      return {
        value: { driveSeconds: time, distanceMetres: distance * METRES_PER_MILE },
        source: reply.source,
      };
    },

    async findTrack(waypoints, avoid, signal) {
      const reply = await ask('route', waypoints, withLine(avoid), signal);
      if (!hasAnswer(client, reply, NO_ROAD)) return { value: null, source: reply.source };
      return { value: trackOf(client.read(reply, TrackReply).route, waypoints, avoid), source: reply.source };
    },

    async findAlternatives(ends, avoid, signal) {
      const options = {
        ...withLine(avoid),
        maxRoutes: 1 + MAX_ALTERNATIVES,
        timeOverage: MAX_EXTRA_TIME_PERCENT,
      };
      const reply = await ask('alternateroutes', ends, options, signal);
      if (!hasAnswer(client, reply, NO_ROAD)) return { value: [], source: reply.source };
      const { alternateRoutes = [] } = client.read(reply, AlternativesReply).route;
      // Without its shape a route is straight lines between turns, and we would rate weather far from the road.
      const drawn = alternateRoutes.filter(({ route }) => route.shape);
      return { value: drawn.map(({ route }) => trackOf(route, ends, avoid)), source: reply.source };
    },
  };
}
