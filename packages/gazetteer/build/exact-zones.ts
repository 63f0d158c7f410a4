import roughZone from '@photostructure/tz-lookup';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { find, setCache } from 'geo-tz/all';

const POINTS_PER_CACHE = 2000;

function exactZone({ lat, lng }: LatLng): string {
  const rough = roughZone(lat, lng);
  // There are two zones in a disputed territory, and none for a town whose coordinates fall offshore.
  const zones = find(lat, lng).filter((zone) => !zone.startsWith('Etc/'));
  return zones.includes(rough) ? rough : (zones[0] ?? rough);
}

/** Each point's zone by the real boundaries, which are too large to ship. */
export function exactZones(points: LatLng[]): string[] {
  const zones = points.map(() => '');
  // geo-tz keeps every boundary that it reads, most of a gigabyte in all. Going from west to east lets us clear its cache as we go.
  const westToEast = [...points.entries()].sort(([, a], [, b]) => a.lng - b.lng);
  westToEast.forEach(([row, point], done) => {
    if (done % POINTS_PER_CACHE === 0) setCache({ store: new Map() });
    zones[row] = exactZone(point);
  });
  return zones;
}
