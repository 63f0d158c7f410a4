import type { Vertex } from '@sweater-weather/contracts/track';
import { findingsAt, type RatedFinding } from '../hazards/assess.ts';
import { RANK, type Rank, rankOf, rankOfLevel } from '../hazards/ranks.ts';
import { MODERATE } from '../hazards/thresholds.ts';
import type { Words } from '../hazards/words.ts';
import type { Schedule, TimedPoint } from './schedule.ts';

/** A run of road with one hazard of moderate or worse, or with no forecast. */
export interface Stretch {
  /** Its worst, or null where there is no forecast. */
  finding: RatedFinding | null;
  rank: Rank;
  /** Where it is worst. */
  worst: TimedPoint;
  first: TimedPoint;
  last: TimedPoint;
}

/** A point's hazards, under keys that are equal where a stretch runs on. */
function troubleAt(timed: TimedPoint, { course }: Schedule, words: Words): Map<string, RatedFinding | null> {
  const trouble = new Map<string, RatedFinding | null>();
  if (rankOf(timed.risk) === RANK.good) return trouble;
  if (!timed.mark.verdictAt(timed.at).isKnown) trouble.set('unknown', null);
  for (const finding of findingsAt(timed, course.vehicle, words)) {
    const key = finding.event ?? finding.kind;
    if (finding.level >= MODERATE && !trouble.has(key)) trouble.set(key, finding);
  }
  return trouble;
}

/** In route order. Stretches of different hazards may overlap, and none runs on through a break or over a ferry. */
export function findStretches(trip: Schedule, words: Words): Stretch[] {
  const stretches: Stretch[] = [];
  let open = new Map<string, Stretch>();
  for (const [index, timed] of trip.timedPoints.entries()) {
    const since = trip.timedPoints[index - 1]?.mark.index ?? 0;
    const hasPaused = trip.passes
      .slice(since + 1, timed.mark.index + 1)
      .some(({ mark, leaveAt }) => mark.segment.isFerry || leaveAt !== trip.passes[mark.index - 1]?.arriveAt);
    const continued = new Map<string, Stretch>();
    for (const [key, finding] of troubleAt(timed, trip, words)) {
      const rank = finding ? rankOfLevel(finding.level) : RANK.unknown;
      let stretch = hasPaused ? undefined : open.get(key);
      if (!stretch) {
        stretch = { finding, rank, worst: timed, first: timed, last: timed };
        stretches.push(stretch);
      }
      Object.assign(stretch, { last: timed }, rank > stretch.rank && { finding, rank, worst: timed });
      continued.set(key, stretch);
    }
    open = continued;
  }
  return stretches;
}

const metresOf = ({ first, last }: Stretch): number =>
  last.point.road.to.metres - first.point.road.from.metres;

/** The longest of those with the worst risk. */
export const worstStretch = (stretches: Stretch[]): Stretch | undefined =>
  stretches.toSorted((first, second) => second.rank - first.rank || metresOf(second) - metresOf(first))[0];

/** Where and when the road that a point stands for starts or ends, going no further than a break. */
export function endOfRoad(
  { passes }: Schedule,
  { point, mark, at }: TimedPoint,
  end: 'from' | 'to',
): { position: Vertex; at: number } {
  const target = point.road[end];
  let reached = { position: mark.position, at };
  const ahead = end === 'to' ? passes.slice(mark.index + 1) : passes.slice(1, mark.index + 1).reverse();
  for (const pass of ahead) {
    const [from, to] = [passes[pass.mark.index - 1]?.mark.position ?? pass.mark.position, pass.mark.position];
    if (reached.position.seconds === target.seconds) break;
    if ((end === 'to' ? pass.leaveAt : pass.arriveAt) !== reached.at) break;
    if (from.seconds <= target.seconds && target.seconds <= to.seconds) {
      const share = (target.seconds - from.seconds) / (to.seconds - from.seconds);
      return { position: target, at: pass.leaveAt + share * (pass.arriveAt - pass.leaveAt) };
    }
    reached = end === 'to' ? { position: to, at: pass.arriveAt } : { position: from, at: pass.leaveAt };
  }
  return reached;
}
