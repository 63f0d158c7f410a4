import { distanceMetres } from '@sweater-weather/geo/geometry';
import { type Chain, chainOf, type Piece, turnedRound } from './chain.ts';
import { areAlternatives, areOneLine, dayOf, leadsOn, meets } from './chain-relations.ts';

interface Link {
  from: Chain;
  to: Chain;
  /** The chains as they were before either was turned round. */
  joined: [Chain, Chain];
  gapMetres: number;
}

const MIN_DAY_SHARE = 0.1;
const COPY_LENGTH_SHARE = 0.001;
/** Trying every pair takes too long beyond this many, and they stay in their order. */
const MAX_CHAINS_TO_SORT = 100;

const isRecorded = ({ startedAt }: Piece): boolean => !Number.isNaN(startedAt);

/** By the times of recording, or by names such as "Day 2", where every piece has them. */
function inStatedOrder(pieces: Piece[]): Piece[] {
  if (pieces.every(isRecorded)) return pieces.toSorted((one, other) => one.startedAt - other.startedAt);
  const areDays = pieces.every((piece) => !Number.isNaN(dayOf(piece)));
  return areDays ? pieces.toSorted((one, other) => dayOf(one) - dayOf(other)) : pieces;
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
  let current: Chain | undefined;
  for (const piece of pieces) {
    const next = chainOf([piece]);
    const isRecordedOn = current && areOneLine(current, next) && isRecorded(piece);
    if (current && (isRecordedOn || (meets(current, next) && !areAlternatives(current, next)))) {
      current.pieces.push(piece);
      current.end = next.end;
      current.metres += next.metres;
    } else {
      chains.push(next);
      // Another way to drive one day does not end the tour.
      const isOtherWay = current && areAlternatives(chainOf(current.pieces.slice(-1)), next);
      if (!isOtherWay) current = next;
    }
  }
  return chains;
}

/** Joins chains across the shortest gap that `accepts` allows, again and again. */
function joinNearest(
  chains: Chain[],
  waysOf: (chain: Chain) => Chain[],
  accepts: (from: Chain, to: Chain) => boolean,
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
    .find(({ from, to, joined }) => accepts(from, to) && !areAlternatives(...joined));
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

const asDrawn = (chain: Chain): Chain[] => [chain];

const eitherWay = (chain: Chain): Chain[] =>
  chain.pieces.some(isRecorded) ? [chain] : [chain, turnedRound(chain)];

function joinOneKind(pieces: Piece[]): Chain[] {
  const neighbours = joinNeighbours(inStatedOrder(withoutCopies(pieces)));
  if (neighbours.length > MAX_CHAINS_TO_SORT) return [chainOf(pieces)];
  const forwards = joinNearest(neighbours, asDrawn, meets);
  const withReversals = joinNearest(forwards, eitherWay, meets).map(mostlyAsDrawn);
  return joinNearest(withReversals, asDrawn, leadsOn);
}

/** The separate drives that a file's pieces make. Tracks come first, since a route often repeats one less exactly. */
export function joinPieces(pieces: Piece[]): Chain[] {
  const byKind = (['track', 'route'] as const).flatMap((kind) =>
    joinOneKind(pieces.filter(({ line }) => line.kind === kind)),
  );
  // A short track at the end of a route is a walk, and no further day.
  const areAlike = (from: Chain, to: Chain): boolean =>
    Math.min(from.metres, to.metres) > MIN_DAY_SHARE * Math.max(from.metres, to.metres);
  return joinNearest(byKind, asDrawn, (from, to) => meets(from, to) && areAlike(from, to));
}
