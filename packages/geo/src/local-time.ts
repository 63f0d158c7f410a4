import { DateTime, IANAZone } from 'luxon';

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
