import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import {
  findAlternatives,
  findDrive,
  findTrack,
  followLine,
} from '@sweater-weather/contracts/internal/location';
import type { Clock } from '@sweater-weather/geo/time';
import { localProvenance } from '@sweater-weather/platform/providers/provenance';
import { internalRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Drives } from './drives.ts';
import { trackAlong } from './follow-line.ts';

interface Options {
  drives: Drives;
  clock: Clock;
}

export const driveRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { drives, clock }) => {
  app.route({
    ...internalRouteOptions(followLine),
    handler: async ({ body: { line, waypoints, metresPerSecond } }) => ({
      track: trackAlong(line, waypoints, metresPerSecond),
      provenance: localProvenance(clock()),
    }),
  });

  app.route({
    ...internalRouteOptions(findDrive),
    handler: async ({ body: { origin, destination, patienceMs }, deadline }) => {
      const { value, provenance } = await drives.findDrive([origin, destination], {
        ...deadline,
        patienceMs,
      });
      return { drive: value, provenance };
    },
  });

  app.route({
    ...internalRouteOptions(findTrack),
    handler: async ({ body: { waypoints, avoid }, deadline }) => {
      const { value, provenance } = await drives.findTrack(waypoints, avoid, deadline);
      return { track: value, provenance };
    },
  });

  app.route({
    ...internalRouteOptions(findAlternatives),
    handler: async ({ body: { origin, destination, avoid }, deadline }) => {
      const { value, provenance } = await drives.findAlternatives([origin, destination], avoid, deadline);
      return { tracks: value ?? [], provenance };
    },
  });
};
