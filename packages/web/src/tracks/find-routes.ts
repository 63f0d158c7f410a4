import { type LatLng, lineMetres } from '@sweater-weather/geo/geometry';
import { type Chain, chainOf, linesOf, type Piece, pointsOf } from './chain.ts';
import { areAlternatives } from './chain-relations.ts';
import { asLine, asStops, type FileRoute, isSparseRoute, isSparseTrack, MAX_PLACES } from './file-route.ts';
import type { Contents, FileLine } from './formats/contents.ts';
import { joinPieces } from './join-pieces.ts';
import { largest } from './line-lengths.ts';
import { counted, type Note, orderNotes, roundTripNotes, straightNotes } from './notes.ts';
import { isFix, withoutWildPoints } from './wild-points.ts';

const MAX_CHOICES = 20;
const MAX_NAME_LENGTH = 60;

/** What is done about wild points: they are dropped, or for the file as it is, kept. */
type Cleaner = (points: LatLng[]) => LatLng[];

/** A stop can lie far from the others and still be meant. */
const areStops = (points: LatLng[], { mayBeStops }: FileLine): boolean =>
  mayBeStops === true && isSparseRoute(points);

function piecesOf(lines: FileLine[], clean: Cleaner): Piece[] {
  return lines
    .flatMap((line) =>
      line.segments.map(({ points, startedAt }) => {
        const fixes = points.filter(isFix);
        return { line, startedAt, points: areStops(fixes, line) ? fixes : clean(fixes) };
      }),
    )
    .filter(({ points }) => points.length > 0)
    .map((piece, index) => ({ ...piece, index, metres: lineMetres(piece.points), isReversed: false }));
}

function nameOf(lines: FileLine[]): string {
  const names = [...new Set(lines.map(({ name }) => name).filter(Boolean))].join(', ');
  return names.length > MAX_NAME_LENGTH ? `${names.slice(0, MAX_NAME_LENGTH)}…` : names;
}

const pointCount = (lines: FileLine[]): number =>
  lines.flatMap(({ segments }) => segments).reduce((sum, { points }) => sum + points.length, 0);

/** `pieces` are all that the file has, against which the notes count what this route lacks. */
function routeAlong(chain: Chain, pieces: Piece[], contents: Contents, clean: Cleaner): FileRoute {
  const lines = linesOf(chain);
  const isAllStops = chain.pieces.every(({ points, line }) => areStops(points, line));
  // A wild point can have a segment to itself.
  const points = chain.pieces.length > 1 && !isAllStops ? clean(pointsOf(chain)) : pointsOf(chain);
  const shape = isAllStops || isSparseTrack(points) ? asStops(points) : asLine(points);
  const taken = new Set(chain.pieces.map(({ index }) => index));
  const others = chainOf(pieces.filter(({ index }) => !taken.has(index)));
  const notes = [
    ...counted('dropped', pointCount(contents.lines) - pointsOf(others).length - points.length),
    ...orderNotes(chain, points),
    ...roundTripNotes(chain),
    ...counted('linesLeftOut', linesOf(others).length),
    ...(shape.isStops ? shape.notes : straightNotes(chain, points)),
    ...counted('marksLeftOut', contents.marks.length + contents.areaCount),
  ];
  return { ...shape, name: nameOf(lines), notes };
}

function routeOfMarks({ marks, areaCount }: Contents): FileRoute[] {
  const places = marks.filter(isFix);
  if (places.length > MAX_PLACES) return [];
  const notes = [
    ...counted('marksAsStops', places.length),
    ...counted('dropped', marks.length - places.length),
    ...counted('marksLeftOut', areaCount),
  ];
  return [{ ...asStops(places), name: '', notes }];
}

const hasNote = ({ notes }: FileRoute, ...kinds: Note['kind'][]): boolean =>
  notes.some(({ kind }) => kinds.includes(kind));

function byRoad(route: FileRoute): FileRoute {
  const stops = asStops(route.points);
  const notes = route.notes.filter(({ kind }) => kind !== 'gap' && kind !== 'straight');
  return { ...route, ...stops, variant: 'byRoad', notes: [...notes, ...stops.notes] };
}

/** The whole tour with another way for one of its days, or else that way by itself. */
function swappedInto({ pieces }: Chain, way: Chain): Chain {
  const day = pieces.findIndex((piece) => areAlternatives(chainOf([piece]), way));
  return day < 0 ? way : chainOf(pieces.toSpliced(day, 1, ...way.pieces));
}

/** Each of a chain's lines as a drive of its own, such as one day of a tour. */
function singleLines(chain: Chain, pieces: Piece[]): Chain[] {
  const lines = linesOf(chain).slice(0, MAX_CHOICES);
  return lines.length > 1
    ? lines.flatMap((line) => joinPieces(pieces.filter((piece) => piece.line === line)))
    : [];
}

/** The ways to drive a file: our best reading first, then the others, for the driver to correct a wrong guess. */
export function findRoutes(contents: Contents): FileRoute[] {
  const pieces = piecesOf(contents.lines, withoutWildPoints);
  const chains = joinPieces(pieces).filter((chain) => lineMetres(pointsOf(chain)) > 0);
  const longest = largest(chains.map(({ metres }) => metres));
  const main = chains.find(({ metres }) => metres >= longest / 2);
  if (!main) return routeOfMarks(contents);

  const best = routeAlong(main, pieces, contents, withoutWildPoints);
  const others = [
    ...chains.filter((chain) => chain !== main).map((chain) => swappedInto(main, chain)),
    ...singleLines(main, pieces),
  ];
  const routes = [
    best,
    ...others.slice(0, MAX_CHOICES).map((chain) => routeAlong(chain, pieces, contents, withoutWildPoints)),
  ];
  if (hasNote(best, 'gap', 'straight')) routes.push(byRoad(best));

  const kinds = new Set(linesOf(main).map(({ kind }) => kind));
  const untouched = piecesOf(contents.lines, (points) => points);
  const inFileOrder = chainOf(untouched.filter(({ line }) => kinds.has(line.kind)));
  const asInFile = routeAlong(inFileOrder, untouched, contents, (points) => points);
  if (asInFile.metres !== best.metres || hasNote(best, 'reordered'))
    routes.push({ ...asInFile, variant: 'asInFile' });
  return routes;
}
