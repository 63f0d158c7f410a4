import type { LatLng } from '@sweater-weather/geo/geometry';
import { contains } from '@sweater-weather/geo/polygons';

/** The contiguous US with a margin of sea, roughly, as `lng,lat` pairs. Radars see a little past it, but not reliably. */
const OUTLINE = `-125.5,48.5 -123,49.1 -95,49.4 -88,48.4 -84,46.7 -82,43.2 -79,43.6 -75,45.1 -71.3,45.4 -69.2,47.6
  -67.6,47.2 -66.5,44.5 -69.5,41 -74.5,38 -75,35 -80.5,30.5 -79.5,25.5 -82.5,24.1 -84,29 -89,28.7 -95,28.3 -97,25.7
  -99.3,26.3 -101.5,29.5 -103.3,28.9 -106.5,31.6 -111,31.2 -114.8,32.4 -117.5,32.4 -121,34.2 -125,40.3 -125.5,48.5`;

export const COVERED_RING: number[][] = OUTLINE.split(/\s+/).map((pair) => pair.split(',').map(Number));

export const hasRadar = (point: LatLng): boolean => contains([COVERED_RING], point);
