// What a link names beats where its map was looking. The view tells namesakes apart, and which to doubt.
import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { nearness } from './choose-places.ts';
import type { Rankable } from './unranked.ts';

export interface LinkView extends LatLng {
  /** Links of its form are nearly always centred on their place. */
  isCloseUp: boolean;
}

const IN_VIEW_METRES = 50_000;
const WELL_KNOWN_POPULATION = 100_000;

export const isInView = (place: LatLng, view: LatLng): boolean =>
  distanceMetres(place, view) <= IN_VIEW_METRES;

/** `Shell` and `Bellagio` are towns too, and a museum has namesakes all over the world. */
const isWellKnown = ({ importance, isFromGazetteer, prominence, quality }: Rankable): boolean =>
  prominence !== undefined ||
  ((isFromGazetteer || quality === 'city') && importance >= WELL_KNOWN_POPULATION);

/** For a name with no state or country. Out of view, a correction is no evidence at all: `parking` is not Barking. */
export function weighedByView(candidates: Rankable[], view: LinkView): Rankable[] {
  const mayBeMeant = (candidate: Rankable): boolean => !view.isCloseUp || isWellKnown(candidate);
  return candidates
    .filter((candidate) => isInView(candidate, view) || (!candidate.isCorrected && mayBeMeant(candidate)))
    .map((candidate) => {
      const odds = Math.exp(nearness(view, candidate) - nearness(view, view));
      return { ...candidate, importance: candidate.importance * odds };
    });
}

/** What is left to look up when a link's business is unknown: `Amicas, 127 F St, Salida, CO` or `hotels near Salida`. */
export const withoutBusiness = (text: string): string | undefined =>
  /^[^,]+, ?([^,]+,.+)$/.exec(text)?.[1] ?? /^[^,]+ (?:near|in|bei|cerca de|près de) (.+)$/i.exec(text)?.[1];
