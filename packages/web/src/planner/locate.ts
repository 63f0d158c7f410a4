import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { api, bodyOf } from '../api/client.ts';
import { rememberNear } from '../api/near.ts';
import { t } from '../locale/messages.ts';

const PATIENCE_MS = 15_000;
const SAME_TOWN_METRES = 20_000;

/** To about 100 m, since it goes into an address that may be shared. */
export const coordinatesOf = ({ lat, lng }: LatLng): string => `${lat.toFixed(3)},${lng.toFixed(3)}`;

/** Where the driver is, as a place that the API takes. */
export function myLocation(): Promise<string> {
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const position = { lat: coords.latitude, lng: coords.longitude };
        rememberNear(position);
        resolve(coordinatesOf(position));
      },
      () => reject(new Error(t('error.noLocation'))),
      { timeout: PATIENCE_MS, maximumAge: 60_000 },
    ),
  );
}

async function geocode(location: string): Promise<(LatLng & { name: string }) | undefined> {
  return (await bodyOf(api.GET('/api/v1/geocode', { params: { query: { location } } }))).data[0]?.attributes;
}

/** The name of the town at a point; or its coordinates, where that name would lead somewhere else. */
export async function townAt(point: LatLng): Promise<string> {
  const nearest = await geocode(coordinatesOf(point)).catch(() => undefined);
  const town = nearest && (await geocode(nearest.name).catch(() => undefined));
  return town && distanceMetres(town, point) <= SAME_TOWN_METRES ? town.name : coordinatesOf(point);
}
