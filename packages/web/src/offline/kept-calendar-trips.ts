import type { CalendarTrip } from '@sweater-weather/plan-exports/calendar-trips';

const STORED = 'calendar-trips-1';
const MAX_KEPT = 50;

/** Newest first. */
export function keptCalendarTrips(): CalendarTrip[] {
  try {
    return JSON.parse(localStorage.getItem(STORED) ?? '[]');
  } catch {
    return [];
  }
}

export function keepCalendarTrip(trip: CalendarTrip): void {
  const others = keptCalendarTrips().filter(({ id }) => id !== trip.id);
  try {
    localStorage.setItem(STORED, JSON.stringify([trip, ...others].slice(0, MAX_KEPT)));
  } catch {
    // With no room, the trip is still known by its places and date.
  }
}
