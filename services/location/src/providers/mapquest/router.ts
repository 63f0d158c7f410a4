import { formatLatLng } from '@sweater-weather/geo/geometry';
import { METRES_PER_MILE } from '@sweater-weather/geo/units';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type from 'typebox';
import type { Router } from '../router.ts';
import { hasAnswer, MAPQUEST_KEEP_MS, mapQuestClient } from './client.ts';

// `realTime`, with traffic, is left alone: it can be a placeholder such as -1 or 10000000.
const RouteReply = Type.Object({
  route: Type.Object({ time: Type.Number({ minimum: 0 }), distance: Type.Number({ minimum: 0 }) }),
});

// 402 is also given for a place that MapQuest doesn't know, which cannot happen with coordinates.
const NO_ROAD = [402, 602, 612];

export function mapQuestRouter(context: ProviderContext, baseUrl: string, key: string): Router {
  const client = mapQuestClient('MapQuest Directions', context, baseUrl);
  return {
    client,
    keepForMs: MAPQUEST_KEEP_MS,
    async findDrive(origin, destination) {
      const reply = await client.get({
        path: '/directions/v2/route',
        // Reverse geocoding the ends is billed, and we have their names already.
        query: {
          key,
          from: formatLatLng(origin),
          to: formatLatLng(destination),
          unit: 'm',
          doReverseGeocode: false,
          manMaps: false,
        },
      });
      if (!hasAnswer(client, reply, NO_ROAD)) return { value: null, source: reply.source };
      const { time, distance } = client.read(reply, RouteReply).route;
      return {
        value: { driveSeconds: time, distanceMetres: distance * METRES_PER_MILE },
        source: reply.source,
      };
    },
  };
}
