import { distanceMetres, type LatLng, stepsOf } from '@sweater-weather/geo/geometry';
import { type Chain, linesOf } from './chain.ts';
import { meets } from './chain-relations.ts';
import type { Flaw } from './formats/contents.ts';
import { largest } from './line-lengths.ts';

/** Something that was left out, reordered or guessed. */
export type Note =
  | { kind: Flaw | 'reordered' | 'reversed' | 'stops' }
  | {
      kind: 'dropped' | 'roundTrip' | 'linesLeftOut' | 'marksLeftOut' | 'marksAsStops' | 'thinned';
      count: number;
    }
  | { kind: 'gap' | 'straight'; metres: number };

const NOTABLE_GAP_METRES = 5000;
const NOTABLE_STEP_METRES = 20_000;

export function orderNotes(chain: Chain, points: LatLng[]): Note[] {
  const kept = new Set(points);
  const pieces = chain.pieces.filter((piece) => piece.points.some((point) => kept.has(point)));
  const isReordered = pieces.some(({ index }, at) => index < (pieces[at - 1]?.index ?? 0));
  return [
    ...(isReordered ? [{ kind: 'reordered' as const }] : []),
    ...(pieces.some(({ isReversed }) => isReversed) ? [{ kind: 'reversed' as const }] : []),
  ];
}

/** Lines that lead back to the start may as well be a choice of drives, and any of them may be the first. */
export function roundTripNotes(chain: Chain): Note[] {
  const count = linesOf(chain).length;
  return count > 1 && meets(chain, chain) ? [{ kind: 'roundTrip', count }] : [];
}

/** Where the line leaves the road, the forecast is for other ground. */
export function straightNotes({ pieces }: Chain, points: LatLng[]): Note[] {
  const longest = largest(stepsOf(points));
  const isGap = pieces.slice(1).some(({ points: [start] }, index) => {
    const end = pieces[index]?.points.at(-1);
    return start && end && distanceMetres(end, start) === longest;
  });
  if (longest <= (isGap ? NOTABLE_GAP_METRES : NOTABLE_STEP_METRES)) return [];
  return [{ kind: isGap ? 'gap' : 'straight', metres: longest }];
}

export const counted = (kind: Extract<Note, { count: number }>['kind'], count: number): Note[] =>
  count > 0 ? [{ kind, count }] : [];
