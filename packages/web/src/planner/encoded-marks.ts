// How lines, areas, pins and speeds are written in a plan's address.
import polyline from '@mapbox/polyline';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { showSpeed, toMetresPerSecond, type Units } from '@sweater-weather/geo/units';

export type Pin = LatLng & { title: string };

/** GeoJSON's `[lng, lat]`. */
type Position = number[];

export const encodeLine = (line: Position[]): string =>
  polyline.encode(line.map(([lng = 0, lat = 0]) => [lat, lng]));

export const decodeLine = (text: string): Position[] => polyline.decode(text).map(([lat, lng]) => [lng, lat]);

export const encodeArea = (rings: Position[][]): string => rings.map(encodeLine).join(',');

export const decodeArea = (text: string): Position[][] => text.split(',').map(decodeLine);

export const writePin = (pin: Pin): string => `${formatLatLng(pin)},${pin.title}`;

export function readPin(text: string): Pin[] {
  const [, lat, lng, title = ''] = /^(-?\d+(?:\.\d+)?),(-?\d+(?:\.\d+)?),(.*)$/s.exec(text) ?? [];
  return Math.abs(Number(lat)) <= 90 ? [{ lat: Number(lat), lng: Number(lng), title }] : [];
}

export const writeSpeed = (speed: number | null | undefined, units: Units): string =>
  speed ? `${speed}${units === 'metric' ? 'kmh' : 'mph'}` : '';

export function readSpeed(text: string, units: Units): number | null {
  const speed = Number.parseFloat(text);
  return speed
    ? showSpeed(toMetresPerSecond(speed, text.endsWith('mph') ? 'imperial' : 'metric'), units)
    : null;
}
