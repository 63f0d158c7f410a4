import type { LocationInput } from '@sweater-weather/contracts/place';
import type { LatLng } from '@sweater-weather/geo/geometry';

export type LocationQuery =
  { kind: 'point'; point: LatLng } | { kind: 'text'; text: string } | { kind: 'malformed'; reason: string };

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`;
const COORDINATES = new RegExp(`^(${NUMBER}) ?, ?(${NUMBER})$`);

function pointQuery(lat: number, lng: number): LocationQuery {
  return Math.abs(lat) <= 90 && Math.abs(lng) <= 180
    ? { kind: 'point', point: { lat, lng } }
    : { kind: 'malformed', reason: 'write lat,lng with lat from -90 to 90 and lng from -180 to 180.' };
}

export function parseLocation(input: LocationInput): LocationQuery {
  const text = input
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');

  const coordinates = COORDINATES.exec(text);
  if (coordinates) return pointQuery(Number(coordinates[1]), Number(coordinates[2]));
  if (!/[\p{L}\p{N}]/u.test(text))
    return { kind: 'malformed', reason: 'name a place, such as "Denver, CO".' };
  return { kind: 'text', text };
}
