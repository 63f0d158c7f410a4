import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { getStaticMap } from '@sweater-weather/contracts/public/static-map';
import { type Clock, MINUTE_MS } from '@sweater-weather/geo/time';
import { placeProblem } from '@sweater-weather/location-client/require-place';
import { localProvenance, reusableReplyHeaders } from '@sweater-weather/platform/providers/provenance';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Places } from '../places/places.ts';
import { composeScene, refuseUnsupported } from './compose-scene.ts';
import type { MarkerIcons } from './marker-icons.ts';
import { createRenderer } from './renderer.ts';
import type { TileSources } from './tiles/tile-source.ts';

/** For an image that has the bundled base only because its tiles failed. */
const FALLBACK_TTL_MS = MINUTE_MS;

interface Options {
  places: Places;
  tileSources: TileSources;
  icons: MarkerIcons;
  clock: Clock;
}

export const staticMapRoutes: FastifyPluginAsyncTypebox<Options> = async (
  app,
  { places, tileSources, icons, clock },
) => {
  const renderer = createRenderer();
  app.addHook('onClose', () => renderer.close());

  app.route({
    ...publicRouteOptions(getStaticMap),
    handler: async ({ query, deadline }, reply) => {
      refuseUnsupported(query, tileSources);
      const [lookup] = await places.findAll(query.location === undefined ? [] : [query.location], deadline);
      if (lookup && lookup.outcome !== 'found')
        throw new ApiError([placeProblem(lookup, query.location, { parameter: 'location' })]);

      const place = lookup?.candidates[0];
      const scene = await composeScene(query, place, { tileSources, icons }, deadline);
      const image = await renderer.render(scene, deadline.signal);

      const provenance = { ...(lookup?.provenance ?? localProvenance(clock())) };
      if (tileSources[query.type] && !scene.base) provenance.freshUntil = clock() + FALLBACK_TTL_MS;
      reply.type(`image/${scene.format}`).headers(reusableReplyHeaders(provenance, clock(), place?.name));
      return image;
    },
  });
};
