import type { LatLng } from '@sweater-weather/geo/geometry';
import { type ApiError, apiError } from '@sweater-weather/platform/runtime/errors';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

export const malformed = (parameter: string, form: string): ApiError =>
  apiError(400, 'invalid_field', `${parameter} must be ${form}.`, { parameter });

export const pastLimit = (parameter: string, limit: string): ApiError =>
  apiError(422, 'out_of_range', `${parameter}: ${limit}.`, { parameter });

/** A comma list of plain decimals. `form` says how the parameter should be written. */
export function parseNumbers(text: string, parameter: string, form: string): number[] {
  const items = text.split(',').map((item) => item.trim());
  if (!items.every((item) => NUMBER.test(item))) throw malformed(parameter, form);
  return items.map(Number);
}

export function toPoints(numbers: number[], parameter: string): LatLng[] {
  if (numbers.length % 2 !== 0) throw malformed(parameter, 'made of whole lat,lng pairs');
  return Array.from({ length: numbers.length / 2 }, (_, index) => {
    const [lat = 0, lng = 0] = numbers.slice(2 * index, 2 * index + 2);
    if (Math.abs(lat) <= 90 && Math.abs(lng) <= 180) return { lat, lng };
    throw malformed(parameter, 'on Earth, with each lat from -90 to 90 and each lng from -180 to 180');
  });
}

export function parsePoints(text: string, parameter: string, count: number): LatLng[] {
  const form = Array(count).fill('lat,lng').join();
  const numbers = parseNumbers(text, parameter, form);
  if (numbers.length !== 2 * count) throw malformed(parameter, form);
  return toPoints(numbers, parameter);
}
