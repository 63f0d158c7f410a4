import type { LatLng } from '@sweater-weather/geo/geometry';

let near: string | undefined;

/** Namesakes close to the last place that the driver picked come first. It is kept only to about 10 km. */
export function rememberNear({ lat, lng }: LatLng): void {
  near = `${lat.toFixed(1)},${lng.toFixed(1)}`;
}

export const nearQuery = (): { near?: string } => (near ? { near } : {});
