import {
  showDistance,
  showPrecipitation,
  showSpeed,
  showTemperature,
  UNIT_NAMES,
  type Units,
} from '@sweater-weather/geo/units';
import type { Conditions } from './conditions.ts';

type Wording = (value: number | null) => string | null;

/** Readings as they stand in a sentence, in the caller's units. What is missing gets no words. */
export type Words = Record<
  'temperature' | 'speed' | 'amount' | 'rate' | 'distance' | 'visibility',
  Wording
> & {
  wind(conditions: Conditions): string | null;
};

const SHORT_VISIBILITY_METRES = 1000;

export function wordsIn(units: Units): Words {
  const names = UNIT_NAMES[units];
  const known =
    (word: (value: number) => string): Wording =>
    (value) =>
      value === null ? null : word(value);
  const speed = (value: number): string => `${Math.round(showSpeed(value, units))} ${names.speed}`;
  const amount = (value: number): string =>
    `${showPrecipitation(value, units) || 'under 0.01'} ${names.precipitation}`;
  const distance = (metres: number): string => `${showDistance(metres, units)} ${names.distance}`;
  const short = (metres: number): string =>
    units === 'metric' ? `${Math.round(metres / 10) * 10} m` : `${Math.round(metres / 3.048) * 10} ft`;

  return {
    temperature: known((value) => `${showTemperature(value, units)} ${names.temperature}`),
    speed: known(speed),
    wind({ windMetresPerSecond: wind, gustMetresPerSecond: gust }) {
      if (gust !== null) return `gusts to ${speed(Math.max(gust, wind ?? 0))}`;
      return wind === null ? null : `sustained wind of ${speed(wind)}`;
    },
    distance: known(distance),
    amount: known(amount),
    rate: (value) => (value ? `${amount(value)}/h` : null),
    visibility: known(
      (metres) => `visibility ${metres < SHORT_VISIBILITY_METRES ? short(metres) : distance(metres)}`,
    ),
  };
}

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const LIST_FORMAT = new Intl.ListFormat('en-GB');

/** `a, b and c` */
export const listOf = (items: readonly string[]): string => LIST_FORMAT.format(items);
