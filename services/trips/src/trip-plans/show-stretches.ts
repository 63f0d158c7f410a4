import type { PlanAttributes, PlanStretch } from '@sweater-weather/contracts/public/trip-plans';
import { localIso } from '@sweater-weather/geo/local-time';
import { DAY_MS } from '@sweater-weather/geo/time';
import { round, showDistance } from '@sweater-weather/geo/units';
import { RANK } from '../hazards/ranks.ts';
import type { Schedule, TimedPoint } from '../planning/schedule.ts';
import { endOfRoad, type Stretch, worstStretch } from '../planning/stretches.ts';
import { showHazard, showHazardName } from './show-point.ts';
import type { View } from './view.ts';

const CONFIDENT_FOR_MS = { high: 2 * DAY_MS, medium: 5 * DAY_MS };

export function showStretch({ finding, first, last }: Stretch, trip: Schedule, view: View): PlanStretch {
  function showEnd(timed: TimedPoint, end: 'from' | 'to'): PlanStretch['from'] {
    const { position, at } = endOfRoad(trip, timed, end);
    const { name, timeZone } = timed.point.place;
    return {
      place: name,
      lat: round(position.lat, 5),
      lng: round(position.lng, 5),
      at: localIso(at, timeZone),
      distance: showDistance(position.metres, view.units),
    };
  }
  const ends = { from: showEnd(first, 'from'), to: showEnd(last, 'to') };
  const name = showHazardName(finding ?? { name: 'unknown' }, view);
  if (!finding) return { kind: 'unknown', level: 'unknown', name, reason: name, ...ends };
  return { ...showHazard(finding, view), name, ...ends };
}

/** By how far ahead the worst stretch lies. A good trip is only as sure as its end. */
export function confidenceOf(
  stretches: Stretch[],
  trip: Schedule,
  now: number,
): PlanAttributes['confidence'] {
  const worst = worstStretch(stretches);
  const aheadMs = (worst?.worst.at ?? trip.arriveAt) - now;
  if (worst?.rank === RANK.unknown || aheadMs > CONFIDENT_FOR_MS.medium) return 'low';
  return aheadMs > CONFIDENT_FOR_MS.high ? 'medium' : 'high';
}
