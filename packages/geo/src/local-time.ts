import { DateTime, IANAZone } from 'luxon';
import { DAY_MS, HALF_HOUR_MS, MINUTE_MS } from './time.ts';

// A fixed locale keeps digits and AM/PM the same whatever the server's language.
const LOCALE = 'en-US';

function inZone(at: number, zone: string): DateTime {
  return DateTime.fromMillis(at, { zone, locale: LOCALE });
}

export function isTimeZone(name: string): boolean {
  return IANAZone.create(name).isValid;
}

/** From 0 to 23. */
export function localHour(at: number, zone: string): number {
  return inZone(at, zone).hour;
}

/** `2023-04-07` */
export function localDate(at: number, zone: string): string {
  return inZone(at, zone).toFormat('yyyy-MM-dd');
}

/** `2023-04-07 16:30` */
export function localDateTime(at: number, zone: string): string {
  return inZone(at, zone).toFormat('yyyy-MM-dd HH:mm');
}

/** `07:13 AM` */
export function localTwelveHourTime(at: number, zone: string): string {
  return inZone(at, zone).toFormat('hh:mm a');
}

/** The first instant of the local day that lies `daysLater` after the one holding `at`. */
export function startOfLocalDay(at: number, zone: string, daysLater = 0): number {
  return inZone(at, zone).plus({ days: daysLater }).startOf('day').toMillis();
}

/**
 * The instant at which clocks in `zone` read an ISO 8601 time, or `null` if that is no time. An offset in the
 * text wins over the zone. A time that a clock change skips moves forward; one that it repeats is the first.
 */
export function parseLocalTime(iso: string, zone: string): number | null {
  const time = DateTime.fromISO(iso, { zone, setZone: true });
  return time.isValid ? Math.min(...time.getPossibleOffsets().map((reading) => reading.toMillis())) : null;
}

interface DayOffsets {
  beforeMs: number;
  afterMs: number;
  changesAt: number;
}

// Asking the system for an offset is slow, and a plan needs thousands.
const offsetsByZone = new Map<string, Map<number, DayOffsets>>();
const MAX_DAYS_KEPT = 1000;

function offsetsOn(day: number, zone: string): DayOffsets {
  const offsetAt = (instant: number): number => IANAZone.create(zone).offset(instant) * MINUTE_MS;
  const [beforeMs, afterMs] = [offsetAt(day * DAY_MS), offsetAt((day + 1) * DAY_MS)];
  let changesAt = day * DAY_MS;
  // Clocks change on a quarter of an hour.
  while (changesAt < (day + 1) * DAY_MS && offsetAt(changesAt) !== afterMs) changesAt += 15 * MINUTE_MS;
  return { beforeMs, afterMs, changesAt };
}

export function utcOffsetMs(at: number, zone: string): number {
  let days = offsetsByZone.get(zone);
  if (!days || days.size >= MAX_DAYS_KEPT) {
    days = new Map();
    offsetsByZone.set(zone, days);
  }
  const day = Math.floor(at / DAY_MS);
  let offsets = days.get(day);
  if (!offsets) {
    offsets = offsetsOn(day, zone);
    days.set(day, offsets);
  }
  return at < offsets.changesAt ? offsets.beforeMs : offsets.afterMs;
}

/** `2027-01-15T15:00:00-06:00` */
export function localIso(at: number, zone: string): string {
  const offsetMs = utcOffsetMs(at, zone);
  const offset = new Date(Math.abs(offsetMs)).toISOString().slice(11, 16);
  return `${new Date(at + offsetMs).toISOString().slice(0, 19)}${offsetMs < 0 ? '-' : '+'}${offset}`;
}

/** The time that clocks in `zone` read, in milliseconds since midnight. */
export function timeOfDay(at: number, zone: string): number {
  const clockFace = at + utcOffsetMs(at, zone);
  return clockFace - Math.floor(clockFace / DAY_MS) * DAY_MS;
}

/** The first instant from `at` on when clocks in `zone` read a time of day. */
export function nextTimeOfDay(at: number, zone: string, sinceMidnightMs: number): number {
  const aheadMs = sinceMidnightMs - timeOfDay(at, zone);
  const unadjusted = at + (aheadMs < 0 ? aheadMs + DAY_MS : aheadMs);
  const adjusted = unadjusted + utcOffsetMs(at, zone) - utcOffsetMs(unadjusted, zone);
  if (adjusted === unadjusted) return adjusted;
  // A time that a clock change skips moves forward.
  return utcOffsetMs(adjusted, zone) === utcOffsetMs(unadjusted, zone) ? adjusted : unadjusted;
}

/** The first instant from `at` on when clocks in `zone` are on the hour or the half hour. */
export function nextHalfHour(at: number, zone: string): number {
  const offsetMs = utcOffsetMs(at, zone);
  return Math.ceil((at + offsetMs) / HALF_HOUR_MS) * HALF_HOUR_MS - offsetMs;
}

/** `Tuesday`, or with the date `Tuesday 26 January` */
export function localWeekday(at: number, zone: string, withDate: boolean, locale: string): string {
  const date = withDate ? ({ day: 'numeric', month: 'long' } as const) : {};
  return inZone(at, zone).toLocaleString({ weekday: 'long', ...date }, { locale });
}
