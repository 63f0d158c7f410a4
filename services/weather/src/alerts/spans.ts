import type { RoadSpan } from '@sweater-weather/contracts/internal/alerts';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { type MeasuredPoint, pointAt } from '@sweater-weather/geo/measured-line';

/** A short piece of a route, with the position of its middle. */
export type RoadPiece = RoadSpan & LatLng;

const PIECE_METRES = 1000;
const MAX_PIECES = 10_000;
const TOUCHING_METRES = 0.01;

export function cutIntoPieces(line: MeasuredPoint[]): RoadPiece[] {
  const total = line.at(-1)?.metres ?? 0;
  const count = Math.min(MAX_PIECES, Math.max(1, Math.ceil(total / PIECE_METRES)));
  return Array.from({ length: count }, (_, index) => ({
    ...pointAt(line, (total * (index + 0.5)) / count),
    fromMetres: (total * index) / count,
    toMetres: index === count - 1 ? total : (total * (index + 1)) / count,
  }));
}

/** The same road as some spans cover, in order, with those that touch or overlap made one. */
export function joinSpans(spans: RoadSpan[]): RoadSpan[] {
  const joined: RoadSpan[] = [];
  for (const { fromMetres, toMetres } of spans.toSorted(
    (first, second) => first.fromMetres - second.fromMetres,
  )) {
    const last = joined.at(-1);
    if (last && fromMetres <= last.toMetres + TOUCHING_METRES)
      last.toMetres = Math.max(last.toMetres, toMetres);
    else joined.push({ fromMetres, toMetres });
  }
  return joined;
}
