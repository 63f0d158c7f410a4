import { type LatLng, stepsOf } from '@sweater-weather/geo/geometry';

/** `Math.max(...values)` overflows the stack on a long recording. */
export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** The median, leaving out the samples at which a logger stood still. */
export function usualStepMetres(line: LatLng[]): number {
  const steps = Float64Array.from(stepsOf(line).filter((step) => step > 0)).sort();
  return steps[(steps.length - 1) >> 1] ?? 0;
}
