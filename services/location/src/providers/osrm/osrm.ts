import {
  createProviderClient,
  type ProviderReply,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type from 'typebox';
import { OSM_KEEP_MS } from '../open-street-map.ts';
import type { Router } from '../router.ts';

const SOURCE = {
  id: 'osrm',
  credit: 'Routes by OSRM, © OpenStreetMap contributors; fix the map',
  url: 'https://www.openstreetmap.org/fixthemap',
};

const Amount = Type.Number({ minimum: 0 });

const RouteReply = Type.Object({
  code: Type.Literal('Ok'),
  waypoints: Type.Array(Type.Object({ distance: Amount }), { minItems: 2 }),
  routes: Type.Array(Type.Object({ duration: Amount, distance: Amount }), { minItems: 1 }),
});

/** Left alone, OSRM moves a point any distance to reach a road, even across an ocean, and answers `Ok`. */
const MAX_SNAP_METRES = 10_000;

const NO_ROAD: unknown[] = ['NoRoute', 'NoSegment'];
const OPTION_REFUSED: unknown[] = ['InvalidOptions', 'InvalidValue', 'TooBig'];

const codeOf = ({ json }: ProviderReply): unknown => (json as { code?: unknown } | undefined)?.code;

export function osrm(context: ProviderContext, baseUrl: string): Router {
  const client = createProviderClient(
    { name: 'OSRM', source: SOURCE, baseUrl, isKeyless: true, limits: [{ count: 1, seconds: 1 }] },
    context,
  );
  return {
    client,
    keepForMs: OSM_KEEP_MS,

    async findDrive(...points) {
      const path = `/route/v1/driving/${points.map(({ lat, lng }) => `${lng.toFixed(6)},${lat.toFixed(6)}`).join(';')}`;
      const query = { overview: 'false', generate_hints: false };
      const radiuses = points.map(() => MAX_SNAP_METRES).join(';');

      const first = await client.get({ path, query: { ...query, radiuses } });
      const reply = OPTION_REFUSED.includes(codeOf(first)) ? await client.get({ path, query }) : first;
      if (NO_ROAD.includes(codeOf(reply))) return { value: null, source: reply.source };

      const { waypoints, routes } = client.read(reply, RouteReply);
      const [route] = waypoints.every(({ distance }) => distance <= MAX_SNAP_METRES) ? routes : [];
      return {
        value: route ? { driveSeconds: route.duration, distanceMetres: route.distance } : null,
        source: reply.source,
      };
    },
  };
}
