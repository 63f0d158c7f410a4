export interface LatLng {
  lat: number;
  lng: number;
}

const EARTH_RADIUS_METRES = 6_371_008.8;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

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
