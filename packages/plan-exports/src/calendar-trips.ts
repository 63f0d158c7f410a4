import type { PlanAttributes } from '@sweater-weather/contracts/public/trip-plans';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { v5 as idFromName } from 'uuid';

/** A trip that has been downloaded as a calendar. It names no place, so it can be kept past a log-out. */
export interface CalendarTrip {
  /** Each event's UID is this and the number of its drive. */
  id: string;
  /** The most drives that any of its downloads has had. */
  drives: number;
  placesHash: string;
  /** The local date of the departure that was asked for. */
  date: string;
  departAt: number;
  savedId?: string | undefined;
}

export interface Download {
  /** The trip as it was asked for. */
  asked: PlanAttributes;
  /** The option that was picked, or else the same. */
  shown: PlanAttributes;
  /** The driver's own line, in any encoding; or empty. */
  track: string;
  savedId?: string | undefined;
}

/** To change it would double every event that a calendar holds. */
const NAMESPACE = '6b0c1f0e-52d7-4c53-9a36-8f1d6e7c24b9';
/** Departures this close are one trip, even with midnight between them. */
const SAME_DEPARTURE_MS = 3 * HOUR_MS;

const hashOf = (...parts: unknown[]): string => idFromName(JSON.stringify(parts), NAMESPACE);

/** By position, to about a kilometre, since a place can be spelt in many ways. */
const placesOf = ({ points }: PlanAttributes): string[][] =>
  points.filter(({ kind }) => kind !== 'road').map(({ lat, lng }) => [lat.toFixed(2), lng.toFixed(2)]);

/**
 * A saved trip is known by its id, and any other by its places and date, so every device gives it the same UIDs. A trip
 * that is among the `earlier` downloads keeps the id it had then, though it has since been saved or slipped past midnight.
 */
export function identifyTrip(
  { asked, shown, track, savedId }: Download,
  earlier: CalendarTrip[],
): CalendarTrip {
  const placesHash = hashOf(placesOf(asked), track);
  const date = asked.depart_at.slice(0, 10);
  const departAt = Date.parse(shown.depart_at);

  const isSameSavedTrip = (trip: CalendarTrip): boolean => savedId !== undefined && trip.savedId === savedId;
  const isSameJourney = (trip: CalendarTrip): boolean =>
    (savedId === undefined || trip.savedId === undefined) &&
    trip.placesHash === placesHash &&
    (trip.date === date || Math.abs(trip.departAt - departAt) <= SAME_DEPARTURE_MS);
  const known = earlier.find(isSameSavedTrip) ?? earlier.find(isSameJourney);

  let newId = savedId ? hashOf(savedId) : hashOf(placesHash, date);
  // A trip that has moved to another day still holds the id of its first.
  while (earlier.some(({ id }) => id === newId)) newId = hashOf(newId);

  return {
    id: known?.id ?? newId,
    drives: Math.max(known?.drives ?? 0, shown.breaks.length + 1),
    placesHash,
    date,
    departAt,
    savedId: savedId ?? known?.savedId,
  };
}
