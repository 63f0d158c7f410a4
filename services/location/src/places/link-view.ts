// What a link names beats where its map was looking. The view only helps to tell namesakes apart.
import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { nearness } from './choose-places.ts';
import type { Described } from './describe.ts';

export interface LinkView extends LatLng {
  /** Links of its form are nearly always centred on their place. */
  isCloseUp: boolean;
}

const IN_VIEW_METRES = 50_000;

/** Shops and streets share their names all over the world, so one far from the view may well be another. */
export const isLookAlike = (candidate: Described, view: LatLng): boolean =>
  (candidate.quality === 'landmark' || candidate.quality === 'street') &&
  !candidate.isFromGazetteer &&
  !candidate.prominence &&
  distanceMetres(candidate, view) > IN_VIEW_METRES;

export function weighedByView<Candidate extends Described & { importance: number }>(
  candidates: Candidate[],
  view: LinkView,
): Candidate[] {
  return candidates
    .filter((candidate) => !(view.isCloseUp && isLookAlike(candidate, view)))
    .map((candidate) => {
      const odds = Math.exp(nearness(view, candidate) - nearness(view, view));
      return { ...candidate, importance: candidate.importance * odds };
    });
}
