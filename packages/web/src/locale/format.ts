import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { showDistance, UNIT_NAMES, type Units } from '@sweater-weather/geo/units';
import { CLOCK, LOCALE } from './locale.ts';
import { t } from './messages.ts';

export const MISSING = '–';

/** The API's times are already on the place's clock, so they are shown as written, whatever the browser's zone. */
const asWritten = (local: string): number =>
  Date.parse(local.length > 10 ? `${local.slice(0, 10)}T${local.slice(11, 16)}Z` : local);

function onClock(options: Intl.DateTimeFormatOptions): (local: string) => string {
  const format = new Intl.DateTimeFormat(LOCALE, { ...options, timeZone: 'UTC' });
  return (local) => (Number.isNaN(asWritten(local)) ? MISSING : format.format(asWritten(local)));
}

const HAS_AM_PM = CLOCK === '12h';
const DATE = { weekday: 'short', month: 'short', day: 'numeric' } as const;
const TIME = { hour: HAS_AM_PM ? 'numeric' : '2-digit', minute: '2-digit' } as const;
/** A bare "21" would not read as a time. */
const HOUR = HAS_AM_PM ? ({ hour: 'numeric' } as const) : TIME;
const hourFormat = new Intl.DateTimeFormat(LOCALE, { ...HOUR, timeZone: 'UTC' });

export const weekday = onClock({ weekday: 'short' });
export const shortDate = onClock(DATE);
export const longDate = onClock({ weekday: 'long', month: 'long', day: 'numeric' });
export const hourOf = onClock(HOUR);
export const clockTime = onClock(TIME);
export const dayAndTime = onClock({ weekday: 'short', ...TIME });
export const dateAndTime = onClock({ ...DATE, ...TIME });

/** `Tue 9–11 PM`, widened to whole hours. */
export function hourRange(from: string, to: string): string {
  const start = Math.floor(asWritten(from) / HOUR_MS) * HOUR_MS;
  const end = Math.max(start + HOUR_MS, Math.ceil(asWritten(to) / HOUR_MS) * HOUR_MS);
  const dayOf = (at: number): string => weekday(new Date(at).toISOString());
  if (Math.floor(start / DAY_MS) === Math.floor(end / DAY_MS))
    return `${dayOf(start)} ${hourFormat.formatRange(start, end).replace(/\s–\s/, '–')}`;
  return [start, end].map((at) => `${dayOf(at)} ${hourFormat.format(at)}`).join(' – ');
}

/** `CST` */
export function zoneName({ at, time_zone }: { at: string; time_zone: string }): string {
  const format = new Intl.DateTimeFormat(LOCALE, { timeZone: time_zone, timeZoneName: 'short' });
  return format.formatToParts(Date.parse(at)).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** `3 hours ago` */
export function age(ms: number): string {
  const format = new Intl.RelativeTimeFormat(LOCALE);
  if (ms < MINUTE_MS) return t('time.justNow');
  if (ms < 90 * MINUTE_MS) return format.format(-Math.round(ms / MINUTE_MS), 'minute');
  if (ms < 2 * DAY_MS) return format.format(-Math.round(ms / HOUR_MS), 'hour');
  return format.format(-Math.round(ms / DAY_MS), 'day');
}

type Reading = number | null | undefined;

export const number = (value: number, maximumFractionDigits = 0): string =>
  value.toLocaleString(LOCALE, { maximumFractionDigits, signDisplay: 'negative' });

export const degrees = (value: Reading): string =>
  typeof value === 'number' ? `${number(value)}°` : MISSING;

export const percent = (value: Reading): string =>
  typeof value === 'number' ? (value / 100).toLocaleString(LOCALE, { style: 'percent' }) : MISSING;

export function measure(value: Reading, kind: keyof (typeof UNIT_NAMES)['metric'], units: Units): string {
  if (typeof value !== 'number') return MISSING;
  const decimals = kind === 'precipitation' ? 2 : kind === 'distance' && value < 10 ? 1 : 0;
  return `${number(value, decimals)}\u00a0${UNIT_NAMES[units][kind]}`;
}

export const distanceIn = (metres: number, units: Units): string =>
  measure(showDistance(metres, units), 'distance', units);

export function duration(seconds: number): string {
  const [hours, minutes] = [Math.floor(Math.round(seconds / 60) / 60), Math.round(seconds / 60) % 60];
  const parts = [
    hours > 0 && t('time.hours', { hours }),
    (minutes > 0 || hours === 0) && t('time.minutes', { minutes }),
  ];
  return parts.filter(Boolean).join(' ');
}

/** `Denver`, from `Denver, CO`. Coordinates stay whole. */
export const townOf = (place: string): string => place.split(', ')[0] ?? place;
