import { getStaticMap } from '@sweater-weather/contracts/public/static-map';
import { type Clock, MINUTE_MS } from '@sweater-weather/geo/time';
import { placeProblem } from '@sweater-weather/platform/calls/require-place';
import { ApiError } from '@sweater-weather/platform/errors';
import type { Service } from '@sweater-weather/platform/http/service';
import { ownProvenance, reusableReplyHeaders } from '@sweater-weather/platform/provenance';
import type { Places } from '../places/places.ts';
import { composeScene, refuseUnsupported } from './compose-scene.ts';
import { createPainter } from './painter.ts';
import type { TileSources } from './tiles.ts';

/** For an image that has the bundled base only because its tiles failed. */
const STAND_IN_FRESH_MS = MINUTE_MS;

export function staticMapRoutes(
  service: Service,
  places: Places,
  tileSources: TileSources,
  clock: Clock,
): void {
  const painter = createPainter();
  service.app.addHook('onClose', () => painter.close());

  service.route(getStaticMap, async ({ query, deadline, reply }) => {
    refuseUnsupported(query, tileSources);
    const lookup = query.location === undefined ? undefined : await places.find(query.location, deadline);
    if (lookup && lookup.outcome !== 'found')
      throw new ApiError([placeProblem(lookup, query.location, { parameter: 'location' })]);

    const place = lookup?.candidates[0];
    const scene = await composeScene(query, place, tileSources, deadline);
    const image = await painter.paint(scene);

    const provenance = { ...(lookup?.provenance ?? ownProvenance(clock())) };
    if (tileSources.byType[query.type] && !scene.tiles) provenance.freshUntil = clock() + STAND_IN_FRESH_MS;
    reply.type(`image/${scene.format}`).headers(reusableReplyHeaders(provenance, clock(), place?.name));
    return image;
  });
}
