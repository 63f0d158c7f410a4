import { AVOIDABLE } from '@sweater-weather/contracts/avoidable';
import { addressedRoute, bestOf, idIf, isNamed, placeAt, placeIn, pointIn } from './link-text.ts';
import type { LinkParts } from './map-link.ts';

export function readAppleLink({ searchParams: query }: URL): LinkParts {
  const view = ['center', 'sll', 'near'].map((name) => pointIn(query.get(name))).find(Boolean);
  const directions = [query.get('source'), ...query.getAll('waypoint'), query.get('destination')].map(
    placeIn,
  );
  const route = [directions, addressedRoute(query)].find((places) => places.some(isNamed));
  if (route)
    return { places: route, avoid: AVOIDABLE.filter((kind) => query.get('avoid')?.includes(kind)), view };

  // Here `ll` is the pin, and `q` only its label.
  const pins = ['coordinate', 'll'].map((name) => placeAt(pointIn(query.get(name))));
  const names = ['address', 'q', 'query', 'name'].map((name) => placeIn(query.get(name)));
  return { places: [bestOf(...pins, ...names, idIf(query.has('place-id') || query.has('auid')))], view };
}
