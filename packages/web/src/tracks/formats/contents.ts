import type { LatLng } from '@sweater-weather/geo/geometry';

/** An unbroken run of points. One that could not be read holds NaN, so that it is counted and not just lost. */
export interface Segment {
  points: LatLng[];
  /** When it was recorded, in epoch time. NaN if the file does not say. */
  startedAt: number;
}

export interface FileLine {
  name: string;
  /** GPX has both, and often holds one drive as each. */
  kind: 'track' | 'route';
  /** Its points may be no more than the places to stop at. */
  mayBeStops?: boolean;
  segments: Segment[];
}

export type Flaw = 'repaired' | 'cutOff' | 'linksElsewhere';

/** What a file holds, whatever its format. */
export interface Contents {
  lines: FileLine[];
  marks: LatLng[];
  areaCount: number;
  flaws: Flaw[];
}

export type FileProblem =
  | 'empty'
  | 'unreadable'
  | 'tooLarge'
  | 'tooManyPoints'
  | 'archiveTooLarge'
  | 'fitFile'
  | 'onlyLink'
  | 'noLine'
  | 'offEarth';

export class RefusedFile extends Error {
  readonly problem: FileProblem;

  constructor(problem: FileProblem) {
    super(problem);
    this.problem = problem;
  }
}

export const contentsOf = (parts: Partial<Contents>[]): Contents => ({
  lines: parts.flatMap(({ lines = [] }) => lines),
  marks: parts.flatMap(({ marks = [] }) => marks),
  areaCount: parts.reduce((sum, { areaCount = 0 }) => sum + areaCount, 0),
  flaws: [...new Set(parts.flatMap(({ flaws = [] }) => flaws))],
});

/** `Number` alone would take a missing value for zero, and refuse a decimal comma. */
function readDegrees(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() !== '' ? Number(value.replace(',', '.')) : Number.NaN;
}

export const readPoint = (lat: unknown, lng: unknown): LatLng => ({
  lat: readDegrees(lat),
  lng: readDegrees(lng),
});

/** A line over the date line may run on past 180. */
export const isOnEarth = ({ lat, lng }: LatLng): boolean => Math.abs(lat) <= 90 && Math.abs(lng) <= 360;
