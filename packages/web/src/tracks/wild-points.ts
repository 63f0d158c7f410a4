// A line is cut into runs wherever it jumps. A short run is wild if the line leaps to it and straight back, or if it
// lies far off one end. So a ferry or a gap in a recording stays: the line goes on from there.
import { distanceMetres, type LatLng, lineMetres, stepsOf } from '@sweater-weather/geo/geometry';
import { isOnEarth } from './formats/contents.ts';
import { largest, usualStepMetres } from './line-lengths.ts';

interface Run {
  points: LatLng[];
  first: LatLng;
  last: LatLng;
  metres: number;
}

/** A jump is this many times a usual step. */
const JUMP_RATIO = 5;
const MIN_JUMP_METRES = 2000;
/** A logger often starts with the position at which it was last switched off. */
const MIN_START_JUMP_METRES = 25_000;
/** A last jump is more often a ferry or a pause, unless it is longer than the whole drive, or than this. */
const MAX_END_JUMP_METRES = 500_000;
/** A wild run is this many times shorter than the jump to it. */
const SHORT_RUN_RATIO = 20;
const MAX_WILD_RUNS_IN_A_ROW = 5;

/** A logger with no fix writes 0,0, where there is only sea. */
export const isFix = (point: LatLng): boolean =>
  isOnEarth(point) && Math.max(Math.abs(point.lat), Math.abs(point.lng)) > 0.01;

function splitAtJumps(line: LatLng[]): Run[] {
  const jumpMetres = Math.max(MIN_JUMP_METRES, JUMP_RATIO * usualStepMetres(line));
  const starts = [0, ...stepsOf(line).flatMap((step, index) => (step > jumpMetres ? index + 1 : []))];
  return starts.map((start, index) => {
    const points = line.slice(start, starts[index + 1]);
    return { points, first: points[0] as LatLng, last: points.at(-1) as LatLng, metres: lineMetres(points) };
  });
}

const backwards = (runs: Run[]): Run[] =>
  runs
    .map(({ points, first, last, metres }) => ({
      points: points.toReversed(),
      first: last,
      last: first,
      metres,
    }))
    .reverse();

const isShortAndFar = (run: Run, from: LatLng, metres: number): boolean =>
  distanceMetres(from, run.first) > Math.max(metres, SHORT_RUN_RATIO * run.metres);

/** How many of the coming runs are a leap away and back. */
function spikeLength(from: LatLng, coming: Run[]): number {
  const back = coming.findLastIndex(({ first: to }, index) => {
    const twiceDirect = 2 * distanceMetres(from, to);
    const skipped = coming.slice(0, index);
    return (
      index > 0 && skipped.every((run) => [from, to].every((end) => isShortAndFar(run, end, twiceDirect)))
    );
  });
  return Math.max(0, back);
}

/** The runs to keep after the first one, which is trusted. */
function tameOnwards([trusted, ...rest]: Run[], minEndJump: number): Run[] {
  if (!trusted) return [];
  const kept: Run[] = [];
  let longestStep = largest(stepsOf(trusted.points));
  for (let index = 0; index < rest.length; index++) {
    const from = (kept.at(-1) ?? trusted).last;
    index += spikeLength(from, rest.slice(index, index + MAX_WILD_RUNS_IN_A_ROW + 1));
    const endJump = Math.max(minEndJump, JUMP_RATIO * longestStep);
    const isNearEnd = rest.length - index <= MAX_WILD_RUNS_IN_A_ROW;
    if (isNearEnd && rest.slice(index).every((run) => isShortAndFar(run, from, endJump))) break;
    const run = rest[index] as Run;
    longestStep = Math.max(longestStep, largest(stepsOf([from, ...run.points])));
    kept.push(run);
  }
  return kept;
}

/** It works outwards from the longest run, since the first point may be the wild one. */
export function withoutWildPoints(line: LatLng[]): LatLng[] {
  if (line.length === 0) return [];
  const runs = splitAtJumps(line);
  const longest = largest(runs.map(({ metres }) => metres));
  const main = runs.findIndex(({ metres }) => metres === longest);
  const before = backwards(tameOnwards(backwards(runs.slice(0, main + 1)), MIN_START_JUMP_METRES));
  const driven = runs.reduce((sum, { metres }) => sum + metres, 0);
  const after = tameOnwards(
    runs.slice(main),
    Math.min(MAX_END_JUMP_METRES, Math.max(MIN_START_JUMP_METRES, driven)),
  );
  return [...before, runs[main] as Run, ...after].flatMap(({ points }) => points);
}
