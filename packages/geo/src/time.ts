export const SECOND_MS = 1000;
export const MINUTE_MS: number = 60 * SECOND_MS;
export const HALF_HOUR_MS: number = 30 * MINUTE_MS;
export const HOUR_MS: number = 60 * MINUTE_MS;
export const DAY_MS: number = 24 * HOUR_MS;

/** Tells the time in epoch milliseconds, the form of every instant inside the product. */
export type Clock = () => number;

/** The forecast hour for an instant: the nearest, the earlier of two, and never one over 30 minutes off. */
export function nearestHour<Hour extends { at: number }>(
  hours: readonly Hour[],
  at: number,
): Hour | undefined {
  return hours.find((hour) => Math.abs(hour.at - at) <= HOUR_MS / 2);
}
