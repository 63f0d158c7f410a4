import {
  showDistance,
  showPrecipitation,
  showSpeed,
  showTemperature,
  UNIT_NAMES,
  type Units,
} from '@sweater-weather/geo/units';

type Wording = (value: number | null) => string | null;

/** Readings as they stand in a sentence, in the caller's units. What is missing gets no words. */
export type Words = Record<'temperature' | 'speed' | 'wind' | 'amount' | 'rate' | 'visibility', Wording>;

const SHORT_VISIBILITY_METRES = 1000;

export function wordsIn(units: Units): Words {
  const names = UNIT_NAMES[units];
  const known =
    (word: (value: number) => string): Wording =>
    (value) =>
      value === null ? null : word(value);
  const speed = (value: number): string => `${Math.round(showSpeed(value, units))} ${names.speed}`;
  const amount = (value: number): string => `${showPrecipitation(value, units)} ${names.precipitation}`;
  const short = (metres: number): string =>
    units === 'metric' ? `${Math.round(metres / 10) * 10} m` : `${Math.round(metres / 3.048) * 10} ft`;

  return {
    temperature: known((value) => `${showTemperature(value, units)} ${names.temperature}`),
    speed: known(speed),
    wind: known((value) => `gusts to ${speed(value)}`),
    amount: known(amount),
    rate: (value) => (value ? `${amount(value)}/h` : null),
    visibility: known(
      (metres) =>
        `visibility ${metres < SHORT_VISIBILITY_METRES ? short(metres) : `${showDistance(metres, units)} ${names.distance}`}`,
    ),
  };
}

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
