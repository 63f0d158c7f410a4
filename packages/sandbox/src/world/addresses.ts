import { fold } from '@sweater-weather/gazetteer/format/fold';
import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import type { Match, Town } from '@sweater-weather/gazetteer/types';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { distance } from 'fastest-levenshtein';
import { hashText } from './noise.ts';

/** A real town, and perhaps a made-up spot in it. */
export interface Address extends Omit<Match, 'kind'> {
  kind: Exclude<Match['kind'], 'airport'> | 'street';
  houseNumber: string | null;
  street: string | null;
}

const MAX_TYPOS = 3;
const STREET_SPREAD_DEGREES = 0.02;

const plain = (match: Match): Address => ({
  ...match,
  kind: match.kind === 'airport' ? 'street' : match.kind,
  houseNumber: null,
  street: null,
});
const inTown = (town: Town): Address =>
  plain({
    ...town,
    kind: 'city',
    city: town.name,
    county: null,
    postcode: null,
    importance: town.population,
  });

function onStreet(line: string, town: Match): Address {
  const [, houseNumber = null, street = line] = /^(\d+)?\s*(.+)$/.exec(line) ?? [];
  const offset = (salt: number): number => (hashText(fold(line), salt) - 0.5) * STREET_SPREAD_DEGREES;
  return {
    ...town,
    kind: 'street',
    houseNumber,
    street,
    lat: town.lat + offset(1),
    lng: town.lng + offset(2),
  };
}

/** Like the real geocoders, it forgives a typo where a state or country narrows things down. */
function misspelt(name: string, rest: string): Address[] {
  const areas = loadGazetteer().areasNamed(rest);
  const isClose = (town: Town): boolean =>
    areas.some(
      ({ countryCode, regionName }) =>
        countryCode === town.countryCode && (regionName ?? town.regionName) === town.regionName,
    ) && distance(fold(name), fold(town.name)) <= Math.min(MAX_TYPOS, name.length / 3);
  return areas.length > 0 ? loadGazetteer().suggest(name.slice(0, 3), 200).filter(isClose).map(inTown) : [];
}

export function findAddresses(text: string): Address[] {
  const matches = loadGazetteer()
    .find(text, 10)
    .filter(({ kind }) => kind !== 'airport');
  if (matches.length > 0) return matches.map(plain);

  const [first = '', ...others] = text.split(',').map((part) => part.trim());
  const rest = others.join(', ');
  const [town] = loadGazetteer().find(rest, 1);
  return town?.city ? [onStreet(first, town)] : misspelt(first, rest);
}

export function addressAt(point: LatLng): Address[] {
  const town = loadGazetteer().nearestTown(point, { withinMetres: 50_000 });
  return town ? [{ ...inTown(town), ...point, kind: 'street', street: 'Simulated Street' }] : [];
}

/** `39.7,-104.9`, or null for any other text. */
export function parsePoint(text: string): LatLng | null {
  const [, lat, lng] = /^\s*(-?[\d.]+)\s*,\s*(-?[\d.]+)\s*$/.exec(text) ?? [];
  return pointOf(lat, lng);
}

/** Null unless both are numbers that lie on the globe. */
export function pointOf(lat?: string | null, lng?: string | null): LatLng | null {
  const point = { lat: Number(lat), lng: Number(lng) };
  return lat && lng && Math.abs(point.lat) <= 90 && Math.abs(point.lng) <= 180 ? point : null;
}
