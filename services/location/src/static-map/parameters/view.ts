import type { StaticMapQuery } from '@sweater-weather/contracts/public/static-map';
import { type LatLng, nearMeridian } from '@sweater-weather/geo/geometry';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { fromWorld, TILE_PIXELS, toWorld } from '../projection.ts';
import type { View } from '../scene.ts';
import { malformed, parseNumbers, parsePoints, pastLimit } from './numbers.ts';

type Size = Pick<View, 'width' | 'height'>;

const MAX_SIDE_PIXELS = 3840;
const MAX_ZOOM = 20;
/** For a single point, which any zoom would fit. */
const DEFAULT_ZOOM = 9;
/** MapQuest's scales were those at the equator, at 72 pixels an inch. */
const SCALE_AT_ZOOM_0 = 443_743_144;

function parseSize(text: string): Size {
  const form = 'width,height in whole pixels';
  const [width = 0, height = 0, extra] = parseNumbers(text, 'size', form);
  if (extra !== undefined || ![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw malformed('size', form);
  if (Math.max(width, height) > MAX_SIDE_PIXELS)
    throw pastLimit('size', `each side is at most ${MAX_SIDE_PIXELS} pixels`);
  return { width, height };
}

const withinZooms = (zoom: number): number => Math.max(0, Math.min(MAX_ZOOM, zoom));

function fit(points: LatLng[], size: Size, margin: number): Pick<View, 'centre' | 'zoom'> {
  const [topLeft, bottomRight] = [
    { x: Number.POSITIVE_INFINITY, y: 1 },
    { x: Number.NEGATIVE_INFINITY, y: 0 },
  ];
  for (const { x, y } of points.map(toWorld)) {
    [topLeft.x, topLeft.y] = [Math.min(topLeft.x, x), Math.min(topLeft.y, y)];
    [bottomRight.x, bottomRight.y] = [Math.max(bottomRight.x, x), Math.max(bottomRight.y, y)];
  }
  // A margin never takes more than most of a small image.
  const room = (side: number): number => Math.max(side / 4, side - 2 * margin) / TILE_PIXELS;
  const zoom = Math.log2(
    Math.min(
      room(size.width) / (bottomRight.x - topLeft.x),
      room(size.height) / Math.max(0, bottomRight.y - topLeft.y),
    ),
  );
  const centre = fromWorld({ x: (topLeft.x + bottomRight.x) / 2, y: (topLeft.y + bottomRight.y) / 2 });
  return { centre, zoom: Number.isFinite(zoom) ? withinZooms(zoom) : DEFAULT_ZOOM };
}

/** Runs of points, each moved as a whole to the same side of the date line as the first. */
function gathered(runs: LatLng[][]): LatLng[] {
  const anchor = runs[0]?.[0]?.lng ?? 0;
  return runs.flatMap((run) => {
    const start = run[0]?.lng ?? anchor;
    return run.map(({ lat, lng }) => ({ lat, lng: lng + nearMeridian(start, anchor) - start }));
  });
}

/** `located` is where `location` was found, and `drawn` holds each figure's points, and each marker by itself. */
export function chooseView(query: StaticMapQuery, located: LatLng | undefined, drawn: LatLng[][]): View {
  const size = parseSize(query.size);
  const [centre = located] = query.center ? parsePoints(query.center, 'center', 1) : [];
  const [upperLeft, lowerRight] = query.bestfit ? parsePoints(query.bestfit, 'bestfit', 2) : [];
  if (upperLeft && lowerRight) {
    const east = lowerRight.lng < upperLeft.lng ? lowerRight.lng + 360 : lowerRight.lng;
    return { ...size, ...fit([upperLeft, { ...lowerRight, lng: east }], size, query.margin) };
  }

  const zoom =
    query.zoom ?? (query.scale && withinZooms(Math.round(Math.log2(SCALE_AT_ZOOM_0 / query.scale))));
  if (centre) return { ...size, centre: { lat: centre.lat, lng: centre.lng }, zoom: zoom ?? DEFAULT_ZOOM };
  if (drawn.length === 0)
    throw apiError(400, 'missing_field', 'Give center, location or bestfit, or something to draw.', {
      parameter: 'center',
    });
  const fitted = fit(gathered(drawn), size, query.margin);
  return { ...size, centre: fitted.centre, zoom: zoom ?? fitted.zoom };
}
