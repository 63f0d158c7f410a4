import { DateTime, IANAZone } from 'luxon';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './time.ts';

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

// Asking the system for an offset is slow, and a plan needs hundreds. Null marks a day with a clock change.
const offsetByDay = new Map<string, number | null>();
const MAX_DAYS_KEPT = 10_000;

export function utcOffsetMs(at: number, zone: string): number {
  const offsetAt = (instant: number): number => IANAZone.create(zone).offset(instant) * MINUTE_MS;
  const dayStart = Math.floor(at / DAY_MS) * DAY_MS;
  const key = `${zone} ${dayStart}`;
  if (!offsetByDay.has(key)) {
    if (offsetByDay.size >= MAX_DAYS_KEPT) offsetByDay.clear();
    const offset = offsetAt(dayStart);
    offsetByDay.set(key, offset === offsetAt(dayStart + DAY_MS) ? offset : null);
  }
  return offsetByDay.get(key) ?? offsetAt(at);
}

/** `2027-01-15T15:00:00-06:00` */
export function localIso(at: number, zone: string): string {
  const offsetMs = utcOffsetMs(at, zone);
  const offset = new Date(Math.abs(offsetMs)).toISOString().slice(11, 16);
  return `${new Date(at + offsetMs).toISOString().slice(0, 19)}${offsetMs < 0 ? '-' : '+'}${offset}`;
}

/** When clocks in `zone` read a whole hour, on the local day that holds `at`. */
export function atLocalHour(at: number, zone: string, hour: number): number {
  const offsetMs = utcOffsetMs(at, zone);
  const clockFace = Math.floor((at + offsetMs) / DAY_MS) * DAY_MS + hour * HOUR_MS;
  return clockFace - utcOffsetMs(clockFace - offsetMs, zone);
}
