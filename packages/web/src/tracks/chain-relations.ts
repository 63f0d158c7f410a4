import { distanceMetres } from '@sweater-weather/geo/geometry';
import { type Chain, nearestMetres, type Piece, pointsOf } from './chain.ts';

/** Two ends meet across a gap of this share of the shorter chain: a day may start a few streets from the last one's end. */
const MEETING_SHARE = 0.1;
const MIN_MEETING_METRES = 200;
const OVERLAP_SAMPLES = 10;
const DAY_IN_NAME =
  /(?:^|\P{L})(?:day|stage|leg|part|tag|etappe|teil|d[ií]a|etapa|jour|[eé]tape)[ _#-]*(\d+)/iu;

const meetingMetres = (one: Chain, other: Chain): number =>
  MEETING_SHARE * Math.min(one.metres, other.metres);

export const meets = (from: Chain, to: Chain): boolean =>
  distanceMetres(from.end, to.start) <= Math.max(MIN_MEETING_METRES, meetingMetres(from, to));

export const areOneLine = (from: Chain, to: Chain): boolean =>
  from.pieces.at(-1)?.line === to.pieces[0]?.line;

/** The 2 of "Day 2", or NaN. */
export const dayOf = (piece: Piece | undefined): number =>
  Number(DAY_IN_NAME.exec(piece?.line.name ?? '')?.[1]);

const isNextDay = (from: Chain, to: Chain): boolean => dayOf(to.pieces[0]) === dayOf(from.pieces.at(-1)) + 1;

function liesOn(part: Chain, whole: Chain): boolean {
  const points = pointsOf(part);
  const samples = points.filter((_, index) => index % Math.ceil(points.length / OVERLAP_SAMPLES) === 0);
  return samples.every((point) => nearestMetres(whole, point) < meetingMetres(part, whole));
}

/**
 * Two ways between the same places are a choice, and not one drive. Two loops from one hotel are two days, unless
 * one only repeats the other or a stage of it.
 */
export function areAlternatives(one: Chain, other: Chain): boolean {
  const within = meetingMetres(one, other);
  const isLoop = ({ start, end }: Chain): boolean => distanceMetres(start, end) < within;
  if (!isLoop(one) && !isLoop(other))
    return Math.max(distanceMetres(one.start, other.start), distanceMetres(one.end, other.end)) < within;
  if (areOneLine(one, other) || isNextDay(one, other)) return false;
  return (isLoop(one) && liesOn(other, one)) || (isLoop(other) && liesOn(one, other));
}

/** Across a ferry or a pause in a recording, a drive leads on. A side trip or a variant starts back beside the line. */
export function leadsOn(from: Chain, to: Chain): boolean {
  if (areOneLine(from, to)) return true;
  const gapMetres = distanceMetres(from.end, to.start);
  if (gapMetres > Math.min(from.metres, to.metres) && !isNextDay(from, to)) return false;
  return Math.min(nearestMetres(from, to.start), nearestMetres(to, from.end)) > gapMetres / 2;
}
