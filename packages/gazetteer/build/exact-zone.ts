import roughZone from '@photostructure/tz-lookup';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { find } from 'geo-tz/all';

/** The zone by the real boundaries, which are too large to ship. */
export function exactZone({ lat, lng }: LatLng): string {
  const rough = roughZone(lat, lng);
  // There are two where a land is disputed, and none for a town whose coordinates fall offshore.
  const zones = find(lat, lng).filter((zone) => !zone.startsWith('Etc/'));
  return zones.includes(rough) ? rough : (zones[0] ?? rough);
}
