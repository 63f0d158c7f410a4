import { decoded, placeIn, pointIn } from './link-text.ts';
import type { LinkParts } from './map-link.ts';

/** RFC 5870, with Android's `?q=`, which searches near the point. There, `0,0` stands for no point. */
export function readGeoUri({ pathname, searchParams: query }: URL): LinkParts {
  const isWgs84 = !/;crs=(?!wgs84(?:;|$))/i.test(pathname);
  const point = isWgs84 ? pointIn(decoded(pathname.replace(/^\/+/, ''))) : undefined;
  const isBlank = point?.lat === 0 && point.lng === 0 && query.has('q');
  return { places: [placeIn(query.get('q'))], view: isBlank ? undefined : point, isCloseUp: true };
}
