import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';

/** The distance from each point to the next. */
export const stepsOf = (line: LatLng[]): number[] =>
  line.slice(1).map((point, index) => distanceMetres(line[index] ?? point, point));

export const lineMetres = (line: LatLng[]): number => stepsOf(line).reduce((sum, step) => sum + step, 0);

/** `Math.max(...values)` overflows the stack on a long recording. */
export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** The median, leaving out the samples at which a logger stood still. */
export function usualStepMetres(line: LatLng[]): number {
  const steps = Float64Array.from(stepsOf(line).filter((step) => step > 0)).sort();
  return steps[(steps.length - 1) >> 1] ?? 0;
}
