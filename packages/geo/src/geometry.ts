export interface LatLng {
  lat: number;
  lng: number;
}

const EARTH_RADIUS_METRES = 6_371_008.8;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** The same meridian, written between -180 and 180. */
export function wrapLongitude(lng: number): number {
  return Math.abs(lng) <= 180 ? lng : ((((lng + 180) % 360) + 360) % 360) - 180;
}

/** The great-circle distance. */
export function distanceMetres(from: LatLng, to: LatLng): number {
  const haversine =
    Math.sin(toRadians(to.lat - from.lat) / 2) ** 2 +
    Math.cos(toRadians(from.lat)) *
      Math.cos(toRadians(to.lat)) *
      Math.sin(toRadians(to.lng - from.lng) / 2) ** 2;
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** The distance from each point of a line to the next. */
export const stepsOf = (line: LatLng[]): number[] =>
  line.slice(1).map((to, index) => distanceMetres(line[index] ?? to, to));

export const lineMetres = (line: LatLng[]): number => stepsOf(line).reduce((sum, step) => sum + step, 0);

/** The compass direction in which one sets out, from 0 to 360. */
export function bearingDegrees(from: LatLng, to: LatLng): number {
  const [fromLat, toLat, lngStep] = [toRadians(from.lat), toRadians(to.lat), toRadians(to.lng - from.lng)];
  const east = Math.sin(lngStep) * Math.cos(toLat);
  const north = Math.cos(fromLat) * Math.sin(toLat) - Math.sin(fromLat) * Math.cos(toLat) * Math.cos(lngStep);
  return (toDegrees(Math.atan2(east, north)) + 360) % 360;
}

/** Where one gets to by going a distance in a compass direction. */
export function destinationPoint(from: LatLng, headingDegrees: number, metres: number): LatLng {
  const [lat, heading, angle] = [
    toRadians(from.lat),
    toRadians(headingDegrees),
    metres / EARTH_RADIUS_METRES,
  ];
  const sinLat = Math.sin(lat) * Math.cos(angle) + Math.cos(lat) * Math.sin(angle) * Math.cos(heading);
  const east = Math.sin(heading) * Math.sin(angle) * Math.cos(lat);
  const lngStep = Math.atan2(east, Math.cos(angle) - Math.sin(lat) * sinLat);
  return { lat: toDegrees(Math.asin(sinLat)), lng: wrapLongitude(from.lng + toDegrees(lngStep)) };
}

/** From 0 to 180. */
export const angleBetween = (first: number, second: number): number =>
  Math.abs(wrapLongitude(first - second));

/** A point part of the way along a short segment, crossing the date line when that is the shorter way. */
export function interpolate(from: LatLng, to: LatLng, fraction: number): LatLng {
  return {
    lat: from.lat + (to.lat - from.lat) * fraction,
    lng: wrapLongitude(from.lng + wrapLongitude(to.lng - from.lng) * fraction),
  };
}

/** `39.74001,-104.99202`: good to a metre, and never in exponent form. */
export function formatLatLng({ lat, lng }: LatLng): string {
  return `${Number(lat.toFixed(5))},${Number(lng.toFixed(5))}`;
}

/** The same longitude, shifted by whole turns to lie nearest to `other`. */
export const nearMeridian = (lng: number, other: number): number =>
  lng + 360 * Math.round((other - lng) / 360);

/** Lets longitudes run on past 180 rather than jump, or a map would draw the jump right round the world. */
export function unwrapLine(line: readonly LatLng[]): LatLng[] {
  let previous = line[0]?.lng ?? 0;
  return line.map(({ lat, lng }) => {
    previous = nearMeridian(lng, previous);
    return { lat, lng: previous };
  });
}
