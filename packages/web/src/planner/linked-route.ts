import { MAX_STOPS } from '@sweater-weather/contracts/limits';
import type { LinkedRoute } from '@sweater-weather/map-links/map-link';
import { type TripDraft, throughPlaces } from './trip-draft.ts';

/** A link's coordinates are exact, and its names are readable. So the form holds the first, and shows the second. */
const labels = new Map<string, string>();

export const labelOf = (place: string): string => labels.get(place) ?? place;

/** The trip that a link describes, or null if it has too many stops. */
export function draftFromLink({ places, avoid }: LinkedRoute): Partial<TripDraft> | null {
  if (places.length > MAX_STOPS + 2) return null;
  for (const { location, label } of places) if (label) labels.set(location, label);
  return { ...throughPlaces(places.map(({ location }) => location)), avoid };
}
