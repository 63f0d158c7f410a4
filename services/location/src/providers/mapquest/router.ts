import type { Avoidable } from '@sweater-weather/contracts/track';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { METRES_PER_MILE } from '@sweater-weather/geo/units';
import type { ProviderReply, ProviderRequest } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import type { Router } from '../router.ts';
import { hasAnswer, MAPQUEST_STALE_TTL_MS, mapQuestClient } from './client.ts';
import { DriveReply, TrackReply, toTrack } from './route-reply.ts';

// 402 is also given for a place that MapQuest doesn't know, which cannot happen with coordinates.
const NO_ROAD = [402, 602, 612];

/** What to ask it to avoid, and the flag by which it tells that it could not. */
const AVOIDS = {
  tolls: ['Toll Road', 'hasTollRoad'],
  highways: ['Limited Access', 'hasHighway'],
  ferries: ['Ferry', 'hasFerry'],
} as const satisfies Record<Avoidable, unknown>;

export function mapQuestRouter(context: ProviderContext, baseUrl: string, key: string): Router {
  const client = mapQuestClient('MapQuest Directions', context, baseUrl);

  function ask(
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
    return client.get({ path: '/directions/v2/route', query: { ...query, ...options }, signal });
  }

  return {
    client,
    staleTtlMs: MAPQUEST_STALE_TTL_MS,

    async findDrive(waypoints, signal) {
      const reply = await ask(waypoints, {}, signal);
      if (!hasAnswer(client, reply, NO_ROAD)) return { value: null, source: reply.source };
      const { time, distance } = client.read(reply, DriveReply).route;
      return {
        value: { driveSeconds: time, distanceMetres: distance * METRES_PER_MILE },
        source: reply.source,
      };
    },

    async findTrack(waypoints, avoid, signal) {
      const reply = await ask(
        waypoints,
        {
          fullShape: true,
          shapeFormat: 'raw',
          avoids: avoid.map((kind) => AVOIDS[kind][0]),
        },
        signal,
      );
      if (!hasAnswer(client, reply, NO_ROAD)) return { value: null, source: reply.source };
      const { route } = client.read(reply, TrackReply);
      const track = route.legs.length === waypoints.length - 1 && toTrack(route, waypoints);
      if (!track) throw client.failure('invalid-reply');
      const mayUse = (kind: Avoidable): boolean =>
        (kind === 'ferries' && track.ferries.length > 0) || route[AVOIDS[kind][1]] !== false;
      return { value: { ...track, unavoided: avoid.filter(mayUse) }, source: reply.source };
    },
  };
}
