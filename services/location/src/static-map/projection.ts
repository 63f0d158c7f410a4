import { type LatLng, nearMeridian, toDegrees, toRadians } from '@sweater-weather/geo/geometry';
import type { Pixel, View } from './scene.ts';

export const TILE_PIXELS = 256;
const MAX_LATITUDE = 85.0511;

/** Web Mercator, with the world from 0 to 1 each way. */
export function toWorld({ lat, lng }: LatLng): Pixel {
  const latitude = toRadians(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, lat)));
  return { x: (lng + 180) / 360, y: 0.5 - Math.asinh(Math.tan(latitude)) / (2 * Math.PI) };
}

export function fromWorld({ x, y }: Pixel): LatLng {
  return { lat: toDegrees(Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI))), lng: x * 360 - 180 };
}

/** How many pixels wide the world is in a view, and where in it the image's top left corner lies. */
export function frameOf({ centre, zoom, width, height }: View): {
  worldPixels: number;
  left: number;
  top: number;
} {
  const worldPixels = TILE_PIXELS * 2 ** zoom;
  const { x, y } = toWorld(centre);
  return {
    worldPixels,
    left: Math.round(x * worldPixels - width / 2),
    top: Math.round(y * worldPixels - height / 2),
  };
}

/** Places a run of points in the image together, on the copy of the world that is nearest to its middle. */
export function toPixels(points: LatLng[], view: View): Pixel[] {
  const { worldPixels, left, top } = frameOf(view);
  const longitudes = points.map(({ lng }) => lng);
  const middle = (Math.min(...longitudes) + Math.max(...longitudes)) / 2;
  const shift = nearMeridian(middle, view.centre.lng) - middle;
  return points
    .map(({ lat, lng }) => toWorld({ lat, lng: lng + shift }))
    .map(({ x, y }) => ({ x: x * worldPixels - left, y: y * worldPixels - top }));
}
