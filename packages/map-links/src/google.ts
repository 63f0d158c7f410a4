import { AVOIDABLE, type Avoidable } from '@sweater-weather/contracts/avoidable';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { type DataField, fieldsAt, parseData } from './google-data.ts';
import { addressedRoute, bestOf, decoded, idIf, isGiven, placeAt, placeIn, pointIn } from './link-text.ts';
import type { LinkedPlace, LinkParts } from './map-link.ts';

// Paths of field numbers in the data of a route, and then in that of one of its stops.
const STOPS = [4, 4, 1];
const AVOIDED: Record<Avoidable, number[]> = {
  highways: [4, 4, 2, 1],
  tolls: [4, 4, 2, 2],
  ferries: [4, 4, 2, 3],
};
const STOP_POSITION = [2];
/** Where the driver dragged the road after that stop. */
const DRAGGED_POINTS = [3, 1];

const OLD_AVOID_FLAGS: Record<Avoidable, string> = { highways: 'h', tolls: 't', ferries: 'f' };
/** A place at zoom 14 or closer. */
const CLOSE_UP = /\/place\/[^/]*\/@[^,/]+,[^,/]+,(?:1[4-9]|2\d)[.\d]*z/;
const PIN = /!3d(-?[\d.]+)!4d(-?[\d.]+)/g;

function positionOf(field: DataField | undefined): LatLng | undefined {
  const [lng, lat] = [1, 2].map((number) => fieldsAt(field?.fields ?? [], [number])[0]?.value);
  return pointIn(`${lat},${lng}`);
}

/** The names in the path, each made exact by the data, which lists the stops in the same order. */
function pathRoute(names: string[], data: DataField[]): LinkedPlace[] {
  const stops = fieldsAt(data, STOPS);
  // A trailing slash adds an empty name.
  const count = Math.max(stops.length, names.findLastIndex(Boolean) + 1);
  return names.slice(0, count).flatMap((name, index) => {
    const fields = stops[index]?.fields ?? [];
    const named = placeIn(decoded(name));
    const position = positionOf(fieldsAt(fields, STOP_POSITION)[0]);
    const dragged = fieldsAt(fields, DRAGGED_POINTS).map((point) => placeAt(positionOf(point)));
    return [position ? placeAt(position, named.location) : named, ...dragged];
  });
}

function queryRoute(query: URLSearchParams): LinkedPlace[] {
  if (query.has('daddr') || query.has('saddr')) return addressedRoute(query);
  const search = query.get('q') ?? '';
  if (search.startsWith('from:'))
    return search
      .slice('from:'.length)
      .split(/\s+to:/)
      .map(placeIn);
  const stops = query.get('waypoints')?.split('|').filter(Boolean) ?? [];
  return [query.get('origin'), ...stops, query.get('destination')].map(placeIn);
}

export function readGoogleLink({ pathname, searchParams: query }: URL): LinkParts {
  const segments = pathname.split('/');
  const namesAfter = (...keywords: string[]): string[] => {
    const start = segments.findIndex((segment) => keywords.includes(segment)) + 1;
    const end = segments.findIndex((segment, index) => index >= start && /^(?:@|data=|am=)/.test(segment));
    return start > 0 ? segments.slice(start, end < 0 ? undefined : end) : [];
  };
  const dataText = decoded(
    segments.find((segment) => segment.startsWith('data=')) ?? query.get('data') ?? '',
  );
  const view = [
    segments.find((segment) => segment.startsWith('@'))?.slice(1),
    ...['ll', 'center', 'viewpoint', 'sll'].map((name) => query.get(name)),
  ]
    .map(pointIn)
    .find(Boolean);

  const data = parseData(dataText);
  const route = [pathRoute(namesAfter('dir'), data), queryRoute(query)].find((places) =>
    places.some(isGiven),
  );
  if (route) {
    const avoid = AVOIDABLE.filter(
      (kind) =>
        fieldsAt(data, AVOIDED[kind])[0]?.value === '1' ||
        query.get('avoid')?.includes(kind) ||
        query.get('dirflg')?.includes(OLD_AVOID_FLAGS[kind]),
    );
    return { places: route, avoid, view };
  }

  // An address keeps the pins of places that were opened before, and the last is the present one.
  const [, lat, lng] = [...dataText.matchAll(PIN)].at(-1) ?? [];
  const [inPath] = namesAfter('place', 'search');
  const names = [decoded(inPath ?? ''), query.get('q'), query.get('query')].map(placeIn);
  const id = idIf(inPath === '' || ['cid', 'ftid', 'mid'].some((name) => query.has(name)));
  return {
    places: [bestOf(placeAt(pointIn(`${lat},${lng}`)), ...names, id)],
    view,
    isCloseUp: CLOSE_UP.test(pathname),
  };
}
