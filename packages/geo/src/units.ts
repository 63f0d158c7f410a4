export type Units = 'imperial' | 'metric';

export const METRES_PER_MILE = 1609.344;

export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  // Adding zero turns -0 into 0.
  return Math.round(value * scale) / scale + 0;
}

export const fahrenheitToCelsius = (fahrenheit: number): number => (fahrenheit - 32) / 1.8;

/** Turns a value from the unit used inside into the caller's, rounded for show. Missing stays missing. */
interface Measure {
  (value: number, units: Units): number;
  (value: number | null, units: Units): number | null;
}

function measure(decimals: number, convert: Record<Units, (value: number) => number>): Measure {
  return ((value: number | null, units: Units) =>
    value === null ? null : round(convert[units](value), decimals)) as Measure;
}

/** From °C. */
export const showTemperature: Measure = measure(1, {
  imperial: (celsius) => celsius * 1.8 + 32,
  metric: (celsius) => celsius,
});

/** From metres, to miles or km. */
export const showDistance: Measure = measure(1, {
  imperial: (metres) => metres / METRES_PER_MILE,
  metric: (metres) => metres / 1000,
});
