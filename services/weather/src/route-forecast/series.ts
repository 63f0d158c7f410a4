import { type HourSeries, ROAD_READINGS, type RoadReading } from '@sweater-weather/contracts/hour-series';
import type { Weather } from '@sweater-weather/contracts/weather';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { round } from '@sweater-weather/geo/units';

/** Bounds a series even if a provider dates one hour years away. */
const MAX_HOURS = 17 * 24;

function columns(columnFor: (reading: RoadReading) => (number | null)[]): HourSeries['readings'] {
  return Object.fromEntries(
    ROAD_READINGS.map((reading) => [reading, columnFor(reading)]),
  ) as HourSeries['readings'];
}

/** `hours` are in order. One that the provider left out stays a gap. */
export function toSeries(hours: Weather[]): HourSeries {
  const startAt = hours[0]?.at ?? 0;
  const slotOf = ({ at }: Weather): number => Math.round((at - startAt) / HOUR_MS);
  const bySlot = new Map(hours.map((hour) => [slotOf(hour), hour]));
  const slots = Array.from({ length: Math.min(MAX_HOURS, Math.max(-1, ...bySlot.keys()) + 1) }, (_, slot) =>
    bySlot.get(slot),
  );

  const skies: HourSeries['skies'] = [];
  function skyIndexOf({ sky, condition }: Weather): number {
    const index = skies.findIndex((known) => known.sky === sky && known.condition === condition);
    return index === -1 ? skies.push({ sky, condition }) - 1 : index;
  }

  return {
    startAt,
    skies,
    skyIndex: slots.map((hour) => (hour ? skyIndexOf(hour) : null)),
    readings: columns((reading) =>
      slots.map((hour) => hour?.[reading] ?? null).map((value) => value && round(value, 2)),
    ),
  };
}

/** The first instant that a series no longer covers. */
export const endOf = ({ startAt, skyIndex }: HourSeries): number => startAt + skyIndex.length * HOUR_MS;

/** Carries a series on with the hours that only the next provider has. */
export function extendSeries(first: HourSeries, next: HourSeries): HourSeries {
  const from = Math.round((endOf(first) - next.startAt) / HOUR_MS);
  if (from < 0) return next;
  return {
    startAt: first.startAt,
    skies: [...first.skies, ...next.skies],
    skyIndex: [
      ...first.skyIndex,
      ...next.skyIndex.slice(from).map((index) => (index === null ? null : index + first.skies.length)),
    ],
    readings: columns((reading) => [...first.readings[reading], ...next.readings[reading].slice(from)]),
  };
}
