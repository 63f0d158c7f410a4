import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import type { FileLine } from './formats/contents.ts';

/** A segment of one of a file's lines, with at least one point. */
export interface Piece {
  line: FileLine;
  /** Its place in the file. */
  index: number;
  points: LatLng[];
  metres: number;
  startedAt: number;
  isReversed: boolean;
}

/** Pieces that make one drive, in the order of driving. */
export interface Chain {
  pieces: Piece[];
  start: LatLng;
  end: LatLng;
  metres: number;
}

export const chainOf = (pieces: Piece[]): Chain => ({
  pieces,
  start: pieces[0]?.points[0] as LatLng,
  end: pieces.at(-1)?.points.at(-1) as LatLng,
  metres: pieces.reduce((sum, { metres }) => sum + metres, 0),
});

export const pointsOf = ({ pieces }: Chain): LatLng[] => pieces.flatMap(({ points }) => points);

export const linesOf = ({ pieces }: Chain): FileLine[] => [...new Set(pieces.map(({ line }) => line))];

export const turnedRound = ({ pieces }: Chain): Chain =>
  chainOf(
    pieces
      .map((piece) => ({ ...piece, points: piece.points.toReversed(), isReversed: !piece.isReversed }))
      .reverse(),
  );

export function nearestMetres({ pieces }: Chain, point: LatLng): number {
  let nearest = Infinity;
  for (const { points } of pieces)
    for (const each of points) nearest = Math.min(nearest, distanceMetres(each, point));
  return nearest;
}
