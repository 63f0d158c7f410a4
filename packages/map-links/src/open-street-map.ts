import { bestOf, idIf, placeAt, placeIn, pointIn } from './link-text.ts';
import type { LinkParts } from './map-link.ts';

export function readOpenStreetMapLink({ pathname, searchParams: query, hash }: URL): LinkParts {
  const pairOf = (lat: string, lng: string): string => `${query.get(lat)},${query.get(lng)}`;
  const view = pointIn(/[#&]map=[\d.]+\/(.*)/.exec(hash)?.[1]) ?? pointIn(pairOf('lat', 'lon'));
  if (pathname.startsWith('/directions')) {
    const ends = query.get('route')?.split(';') ?? [query.get('from'), query.get('to')];
    return { places: ends.map(placeIn), view };
  }
  const markers = [pairOf('mlat', 'mlon'), query.get('marker')].map((text) => placeAt(pointIn(text)));
  // "Where is this?" asks about a point, and leaves the view in the fragment.
  const asked = placeAt(hash ? pointIn(pairOf('lat', 'lon')) : undefined);
  const search = placeIn(query.get('query') ?? query.get('q'));
  return {
    places: [bestOf(...markers, asked, search, idIf(/^\/(?:node|way|relation)\//.test(pathname)))],
    view,
  };
}
