import type { StaticMapQuery } from '@sweater-weather/contracts/public/static-map';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { orUndefined } from '@sweater-weather/platform/providers/chain';
import { type Deadline, withTimeout } from '@sweater-weather/platform/runtime/deadline';
import { ApiError, apiError, problem } from '@sweater-weather/platform/runtime/errors';
import type { MarkerIcons } from './marker-icons.ts';
import { parseFigures } from './parameters/figures.ts';
import { locationMarkers, parseMarkers } from './parameters/markers.ts';
import { chooseView } from './parameters/view.ts';
import type { Scene } from './scene.ts';
import type { TileSources } from './tiles/tile-source.ts';

const BUNDLED_CREDIT = 'Natural Earth, GeoNames';

/** What is kept of the deadline for drawing. */
const DRAWING_MS = 3000;

const UNSUPPORTED = {
  session: "session names a route that only MapQuest holds. Send the route's line as shape instead.",
  xis: 'xis takes icons by URL, and this server never fetches an address that a caller gave. Use pois instead.',
};

export function refuseUnsupported(query: StaticMapQuery, byType: TileSources): void {
  const problems = Object.entries(UNSUPPORTED).flatMap(([parameter, detail]) =>
    parameter in query ? problem(422, 'not_supported', detail, { parameter }) : [],
  );
  if (problems.length > 0) throw new ApiError(problems);
  if (query.type !== 'map' && !byType[query.type]) {
    throw apiError(422, 'not_supported', `This server has no tiles for type=${query.type}. Use type=map.`, {
      parameter: 'type',
    });
  }
}

export async function composeScene(
  query: StaticMapQuery,
  located: LatLng | undefined,
  { tileSources, icons }: { tileSources: TileSources; icons: MarkerIcons },
  deadline: Deadline,
): Promise<Scene> {
  const figures = parseFigures(query);
  const markers = [...parseMarkers(query, icons), ...(located ? locationMarkers(query, located, icons) : [])];
  const fitted = chooseView(query, located, [
    ...figures.map(({ points }) => points),
    ...markers.map((marker) => [marker]),
  ]);

  const source = tileSources[query.type];
  const view = source?.format === 'raster' ? { ...fitted, zoom: Math.floor(fitted.zoom) } : fitted;
  // A map can do with the bundled borders when its tiles fail, but they are no satellite picture.
  const fetching = source?.fetch(view, deadline);
  const tiles = await (fetching && query.type === 'map'
    ? withTimeout(deadline.msLeft() - DRAWING_MS, orUndefined(fetching))
    : fetching);
  if (source && !tiles) deadline.log?.warn('The tile server failed, so the bundled base map was drawn.');

  return {
    view,
    base: source && tiles ? { format: source.format, tiles } : null,
    figures,
    markers,
    declutter: query.declutter,
    scalebar: query.scalebar ? query.scalebarPos : null,
    smallPrint: [query.caption, tiles ? source?.credit : BUNDLED_CREDIT].filter(Boolean).join(' · '),
    format: query.imagetype === 'jpg' ? 'jpeg' : query.imagetype,
  };
}
