import { UNIT_NAMES } from '@sweater-weather/geo/units';
import type { Units } from './api/client.ts';

export const MISSING = '–';

/** The API's times are already on the place's clock, so they are shown as written, whatever the browser's zone. */
function onClock(options: Intl.DateTimeFormatOptions): (local: string) => string {
  const format = new Intl.DateTimeFormat('en-US', { ...options, timeZone: 'UTC' });
  return (local) =>
    format.format(new Date(local.length > 10 ? `${local.slice(0, 10)}T${local.slice(11, 16)}Z` : local));
}

export const weekday = onClock({ weekday: 'short' });
export const shortDate = onClock({ weekday: 'short', month: 'short', day: 'numeric' });
export const hourOf = onClock({ hour: 'numeric' });
export const clockTime = onClock({ hour: 'numeric', minute: '2-digit' });
export const dayAndTime = onClock({ weekday: 'short', hour: 'numeric', minute: '2-digit' });

export const degrees = (value: number | null | undefined): string =>
  typeof value === 'number' ? `${Math.round(value) + 0}°` : MISSING;

export function measure(
  value: number | null | undefined,
  kind: keyof (typeof UNIT_NAMES)['metric'],
  units: Units,
): string {
  if (typeof value !== 'number') return MISSING;
  const maximumFractionDigits = kind === 'precipitation' ? 2 : kind === 'distance' && value < 10 ? 1 : 0;
  return `${value.toLocaleString('en-US', { maximumFractionDigits, signDisplay: 'negative' })} ${UNIT_NAMES[units][kind]}`;
}

export function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
