import { distanceMetres } from '@sweater-weather/geo/geometry';
import { type Chain, chainOf, nearestMetres, type Piece, pointsOf, turnedRound } from './chain.ts';

interface Link {
  from: Chain;
  to: Chain;
  /** The chains as they were before either was turned round. */
  joined: [Chain, Chain];
  gapMetres: number;
}

/** Two ends meet across a gap of this share of the shorter chain: a day may start a few streets from the last one's end. */
const MEETING_SHARE = 0.1;
const MIN_MEETING_METRES = 200;
const COPY_SAMPLES = 10;
const COPY_LENGTH_SHARE = 0.001;
/** Trying every pair takes too long beyond this many, and they stay in their order. */
const MAX_CHAINS_TO_SORT = 100;

const meetingMetres = (one: Chain, other: Chain): number =>
  MEETING_SHARE * Math.min(one.metres, other.metres);

const meets = (from: Chain, to: Chain): boolean =>
  distanceMetres(from.end, to.start) <= Math.max(MIN_MEETING_METRES, meetingMetres(from, to));

/** Two ways between the same places are a choice. Two loops from one hotel are two days, unless one is a copy. */
function areAlternatives(one: Chain, other: Chain): boolean {
  const within = meetingMetres(one, other);
  const shareEnds =
    distanceMetres(one.start, other.start) < within && distanceMetres(one.end, other.end) < within;
  const isLoop = distanceMetres(one.start, one.end) < within;
  if (!shareEnds || !isLoop) return shareEnds;
  const points = pointsOf(one);
  const samples = points.filter((_, index) => index % Math.ceil(points.length / COPY_SAMPLES) === 0);
  return samples.every((point) => nearestMetres(other, point) < within);
}

const isRecorded = ({ startedAt }: Piece): boolean => !Number.isNaN(startedAt);

const areOneLine = (from: Chain, to: Chain): boolean => from.pieces.at(-1)?.line === to.pieces[0]?.line;

/** A ferry or a pause in a recording leads on. A side trip or a variant starts back beside the line. */
function leadsOn({ from, to, gapMetres }: Link): boolean {
  if (areOneLine(from, to)) return true;
  if (gapMetres > Math.min(from.metres, to.metres)) return false;
  return Math.min(nearestMetres(from, to.start), nearestMetres(to, from.end)) > gapMetres / 2;
}

/** By the times of recording, or by names such as "Day 2", where every piece has them. */
function inStatedOrder(pieces: Piece[]): Piece[] {
  if (pieces.every(isRecorded)) return pieces.toSorted((one, other) => one.startedAt - other.startedAt);
  const numbered = pieces.map((piece) => {
    const [, label, number] = /^(\D*)(\d+)/.exec(piece.line.name) ?? [];
    return { piece, label, number: Number(number) };
  });
  if (numbered.some(({ label }) => label === undefined || label !== numbered[0]?.label)) return pieces;
  return numbered.sort((one, other) => one.number - other.number).map(({ piece }) => piece);
}

/** Some programs write each recording a second time as a plain line. */
function withoutCopies(pieces: Piece[]): Piece[] {
  const originals = new Map<string, Piece>();
  return pieces.filter((piece) => {
    const { start, end, metres } = chainOf([piece]);
    const ends = [start.lat, start.lng, end.lat, end.lng].map((degrees) => degrees.toFixed(4)).join();
    const original = originals.get(ends) ?? piece;
    originals.set(ends, original);
    const isAnotherRecording = Math.abs(original.startedAt - piece.startedAt) > 0;
    return (
      original === piece ||
      isAnotherRecording ||
      Math.abs(original.metres - metres) >= metres * COPY_LENGTH_SHARE
    );
  });
}

function joinNeighbours(pieces: Piece[]): Chain[] {
  const chains: Chain[] = [];
  for (const piece of pieces) {
    const [last, next] = [chains.at(-1), chainOf([piece])];
    const follows =
      last &&
      ((areOneLine(last, next) && isRecorded(piece)) || (meets(last, next) && !areAlternatives(last, next)));
    if (follows) {
      last.pieces.push(piece);
      last.end = next.end;
      last.metres += next.metres;
    } else chains.push(next);
  }
  return chains;
}

/** Joins chains across the shortest gap that `accepts` allows, again and again. */
function joinNearest(
  chains: Chain[],
  waysOf: (chain: Chain) => Chain[],
  accepts: (link: Link) => boolean,
): Chain[] {
  const ways = chains.flatMap((chain) => waysOf(chain).map((way) => ({ chain, way })));
  const link = ways
    .flatMap(({ chain: first, way: from }) =>
      ways
        .filter(({ chain }) => chain !== first)
        .map(({ chain: second, way: to }): Link => {
          return { from, to, joined: [first, second], gapMetres: distanceMetres(from.end, to.start) };
        }),
    )
    .sort((one, other) => one.gapMetres - other.gapMetres)
    .find((each) => accepts(each) && !areAlternatives(...each.joined));
  if (!link) return chains;
  const place = chains.findIndex((chain) => link.joined.includes(chain));
  const others = chains.filter((chain) => !link.joined.includes(chain));
  return joinNearest(
    others.toSpliced(place, 0, chainOf([...link.from.pieces, ...link.to.pieces])),
    waysOf,
    accepts,
  );
}

/** Two chains can meet either way round. This takes the way that turns the fewest pieces, and then the file's order. */
function mostlyAsDrawn(chain: Chain): Chain {
  const { pieces } = chain;
  const surplus = 2 * pieces.filter(({ isReversed }) => isReversed).length - pieces.length;
  const isOutOfOrder = (pieces[0]?.index ?? 0) > (pieces.at(-1)?.index ?? 0);
  return !pieces.some(isRecorded) && (surplus > 0 || (surplus === 0 && isOutOfOrder))
    ? turnedRound(chain)
    : chain;
}

/** The separate drives that a file's pieces make. */
export function joinPieces(pieces: Piece[]): Chain[] {
  const neighbours = joinNeighbours(inStatedOrder(withoutCopies(pieces)));
  if (neighbours.length > MAX_CHAINS_TO_SORT) return [chainOf(pieces)];
  const asDrawn = (chain: Chain): Chain[] => [chain];
  const eitherWay = (chain: Chain): Chain[] =>
    chain.pieces.some(isRecorded) ? [chain] : [chain, turnedRound(chain)];
  const endsMeet = ({ from, to }: Link): boolean => meets(from, to);

  const forwards = joinNearest(neighbours, asDrawn, endsMeet);
  const withReversals = joinNearest(forwards, eitherWay, endsMeet).map(mostlyAsDrawn);
  return joinNearest(withReversals, asDrawn, leadsOn);
}
