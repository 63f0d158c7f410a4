import type { Alert } from '@sweater-weather/contracts/alert';
import type { Town } from '@sweater-weather/contracts/internal/location';
import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Track, Vertex } from '@sweater-weather/contracts/track';
import { alertLevel } from '../hazards/alert-level.ts';
import { type Rank, rankOfLevel } from '../hazards/ranks.ts';
import { type SpeedClass, speedClassOf } from '../hazards/slowdown.ts';
import { type VerdictAt, verdictsOf } from '../hazards/verdicts.ts';
import { ferryAt } from './along-track.ts';
import { REST_MS } from './driving-rules.ts';
import { nearestPoint, type RoutePoint } from './route-points.ts';
import type { RouteTown } from './route-towns.ts';

/** The part of a segment that lies in an alert's area, as shares of its time. */
export interface SegmentAlert {
  alert: Alert;
  rank: Rank;
  /** The point under which the plan shows it. */
  point: RoutePoint;
  fromShare: number;
  toShare: number;
}

/** The way from one mark to the next. */
export interface Segment {
  /** In fair weather. */
  durationMs: number;
  isFerry: boolean;
  speedClass: SpeedClass;
  /** The weather where it starts, which sets its pace. */
  verdictAt: VerdictAt;
  /** Worst first. */
  alerts: SegmentAlert[];
}

/** A forecast point or a town on the route. */
export interface Mark {
  index: number;
  position: Vertex;
  timeZone: string;
  /** Null for a town, which is not rated. */
  point: RoutePoint | null;
  /** The weather at the point, or at the one nearest to the town. */
  verdictAt: VerdictAt;
  /** Set where one can wait or sleep: a town, one of the trip's stops, or a ferry dock. */
  place: Town | null;
  stayMs: number;
  /** The segment that leads here. The origin's has no length. */
  segment: Segment;
}

export type BreakMark = Mark & { place: Town };

/** A route laid out for timing. It is the same whenever the trip starts. */
export interface Course {
  track: Track;
  vehicle: Vehicle;
  marks: Mark[];
  origin: Mark;
  destination: Mark;
}

export interface Road {
  track: Track;
  points: RoutePoint[];
  towns: RouteTown[];
}

/** A stop or a port is taken to have beds, as a town of this size does. */
export const HOTEL_POPULATION = 10_000;

export const canBreakAt = (mark: Mark): mark is BreakMark => mark.place !== null;

/** Whether a new day starts at a mark even with no break, after a long stay or crossing. */
export const isRest = ({ stayMs, segment }: Mark): boolean =>
  stayMs >= REST_MS || (segment.isFerry && segment.durationMs >= REST_MS);

type Position = Omit<Mark, 'index' | 'segment'>;

function pointPosition(track: Track, point: RoutePoint, vehicle: Vehicle): Position {
  const { lat, lng, metres, kind, place, staySeconds } = point;
  const isDock = track.ferries.some(({ from, to }) => from.metres === metres || to.metres === metres);
  const canBreak = kind === 'stop' || (kind === 'road' && isDock);
  return {
    position: point,
    timeZone: place.timeZone,
    point,
    verdictAt: verdictsOf(point, vehicle),
    place: canBreak
      ? { name: place.name, timeZone: place.timeZone, lat, lng, population: HOTEL_POPULATION }
      : null,
    stayMs: staySeconds * 1000,
  };
}

function townPosition(points: RoutePoint[], { town, position }: RouteTown, vehicle: Vehicle): Position {
  const verdictAt = verdictsOf(nearestPoint(points, position.metres), vehicle);
  return { position, timeZone: town.timeZone, point: null, verdictAt, place: town, stayMs: 0 };
}

function alertsBetween(alerted: RoutePoint[], from: Vertex, to: Vertex): SegmentAlert[] {
  const length = to.seconds - from.seconds;
  const shareAt = (seconds: number): number =>
    length > 0 ? Math.min(1, Math.max(0, (seconds - from.seconds) / length)) : 0;
  return alerted
    .flatMap((point) =>
      point.alerts
        .filter(({ fromSeconds, toSeconds }) => fromSeconds <= to.seconds && toSeconds >= from.seconds)
        .map(({ alert, fromSeconds, toSeconds }) => ({
          alert,
          rank: rankOfLevel(alertLevel(alert)),
          point,
          fromShare: shareAt(fromSeconds),
          toShare: shareAt(toSeconds),
        })),
    )
    .sort((first, second) => second.rank - first.rank);
}

export function layOutCourse({ track, points, towns }: Road, vehicle: Vehicle): Course {
  const positions = [
    ...points.map((point) => pointPosition(track, point, vehicle)),
    ...towns.map((town) => townPosition(points, town, vehicle)),
  ].sort((first, second) => first.position.seconds - second.position.seconds);
  const alerted = points.filter(({ alerts }) => alerts.length > 0);

  const marks = positions.map((here, index): Mark => {
    const before = positions[index - 1] ?? here;
    const [from, to] = [before.position, here.position];
    const segment = {
      durationMs: (Math.round(to.seconds) - Math.round(from.seconds)) * 1000,
      isFerry: ferryAt(track, (from.metres + to.metres) / 2) !== undefined,
      speedClass: speedClassOf((to.metres - from.metres) / (to.seconds - from.seconds)),
      verdictAt: before.verdictAt,
      alerts: index === 0 ? [] : alertsBetween(alerted, from, to),
    };
    const { position, timeZone, point, verdictAt, place, stayMs } = here;
    return { index, position, timeZone, point, verdictAt, place, stayMs, segment };
  });
  const [origin, destination] = [marks[0], marks.at(-1)];
  if (!origin || !destination) throw new Error('A route has at least one point');
  return { track, vehicle, marks, origin, destination };
}
