import Geohash from 'latlon-geohash';
import { bestOf, decoded, idIf, isNamed, OPEN_PLACE, placeAt, placeIn, pointIn } from './link-text.ts';
import type { LinkedPlace, LinkParts } from './map-link.ts';

const GEOHASH = /^[0-9b-hjkmnp-z]{5,12}$/;

/** A shared link such as `/ul/h9xj64fk3s` looks shortened, but after the `h` it is the place's own geohash. */
function hashedPlace(hash: string | null | undefined): LinkedPlace {
  if (!hash || !GEOHASH.test(hash)) return OPEN_PLACE;
  const { lat, lon } = Geohash.decode(hash);
  return placeAt({ lat, lng: lon });
}

/** `/directions/us/co/salida` goes from the country down. */
function placeInPath(pathname: string): LinkedPlace {
  const parts = pathname.split('/directions/')[1]?.split('/').filter(Boolean) ?? [];
  return placeIn(parts.map(decoded).reverse().join(', ').replaceAll('-', ' '));
}

/** `ll.<lat>,<lng>`, or `place.<id>` */
const endIn = (text: string | null): LinkedPlace =>
  text?.startsWith('ll.') ? placeAt(pointIn(text.slice(3))) : idIf(Boolean(text));

export function readWazeLink({ pathname, searchParams: query }: URL): LinkParts {
  const point = pointIn(query.get('ll') ?? query.get('latlng'));
  const search = placeIn(query.get('q'));
  const destination = bestOf(
    endIn(query.get('to')),
    hashedPlace(/^\/ul\/h(\w+)/.exec(pathname)?.[1] ?? query.get('h')),
    // Beside a search, the point says only where to look.
    isNamed(search) ? search : placeAt(point),
    placeInPath(pathname),
  );
  return { places: [endIn(query.get('from')), destination], view: point, isCloseUp: true };
}
