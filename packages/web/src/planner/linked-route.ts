import { MAX_STOPS } from '@sweater-weather/contracts/limits';
import type { LinkedRoute } from '@sweater-weather/map-links/map-link';
import type { TripDraft } from './trip-draft.ts';

/** A link's coordinates are exact, and its names are readable. So the form holds the first, and shows the second. */
const labels = new Map<string, string>();

export const labelOf = (place: string): string => labels.get(place) ?? place;

/** The trip that a link describes, or null if it has too many stops. */
export function draftFromLink({ places, avoid }: LinkedRoute): Partial<TripDraft> | null {
  if (places.length > MAX_STOPS + 2) return null;
  for (const { location, label } of places) if (label) labels.set(location, label);
  const [from = '', ...stops] = places.map(({ location }) => location);
  const to = stops.pop() ?? '';
  return { from, stops: stops.map((place) => ({ place, stayMinutes: '0' })), to, avoid };
}
