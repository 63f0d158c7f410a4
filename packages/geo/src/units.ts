export const UNITS = ['imperial', 'metric', 'uk'] as const;
export type Units = (typeof UNITS)[number];

export const METRES_PER_MILE = 1609.344;

export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  // Adding zero turns -0 into 0.
  return Math.round(value * scale) / scale + 0;
}

export const fahrenheitToCelsius = (fahrenheit: number): number => (fahrenheit - 32) / 1.8;

/** Converts a value from our internal unit to the caller's, and rounds it. Null stays null. */
interface Measure {
  (value: number, units: Units): number;
  (value: number | null, units: Units): number | null;
}

type Convert = (value: number) => number;

function measure(
  decimals: number,
  inUk: 'imperial' | 'metric',
  systems: Record<typeof inUk, Convert>,
): Measure {
  const convert = { ...systems, uk: systems[inUk] };
  return ((value: number | null, units: Units) =>
    value === null ? null : round(convert[units](value), decimals)) as Measure;
}

/** From °C. */
export const showTemperature: Measure = measure(1, 'metric', {
  imperial: (celsius) => celsius * 1.8 + 32,
  metric: (celsius) => celsius,
});

/** From metres, to miles or km. */
export const showDistance: Measure = measure(1, 'imperial', {
  imperial: (metres) => metres / METRES_PER_MILE,
  metric: (metres) => metres / 1000,
});

/** From metres a second, to mph or km/h. */
export const showSpeed: Measure = measure(1, 'imperial', {
  imperial: (speed) => (speed * 3600) / METRES_PER_MILE,
  metric: (speed) => speed * 3.6,
});

/** From mph or km/h. */
export const toMetresPerSecond = (speed: number, units: Units): number =>
  (speed * (units === 'metric' ? 1000 : METRES_PER_MILE)) / 3600;

/** From millimetres, to inches or mm. */
export const showPrecipitation: Measure = measure(2, 'metric', {
  imperial: (millimetres) => millimetres / 25.4,
  metric: (millimetres) => millimetres,
});

export const UNIT_NAMES = {
  imperial: { temperature: '°F', distance: 'mi', speed: 'mph', precipitation: 'in' },
  metric: { temperature: '°C', distance: 'km', speed: 'km/h', precipitation: 'mm' },
  uk: { temperature: '°C', distance: 'mi', speed: 'mph', precipitation: 'mm' },
} as const;
