import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { findingsAt, riskAt } from '../hazards/assess.ts';
import { countOf, wordsIn } from '../hazards/words.ts';
import { type Departure, isGood } from './departures.ts';

/** "heavy snow near Hays, KS": the first of a departure's worst stretches. */
function worstOf({ timedPoints, risk }: Departure, vehicle: Vehicle): string {
  const worst = timedPoints.find((timedPoint) => riskAt(timedPoint, vehicle) === risk);
  if (!worst) return 'bad weather';
  const [finding] = risk === 'unknown' ? [] : findingsAt(worst, vehicle, wordsIn('metric'));
  return `${finding?.name ?? 'a stretch with no forecast'} near ${worst.point.place.name}`;
}

/** Why `best` is recommended, in a sentence or two. */
export function explain(best: Departure, asked: Departure, hasOtherTimes: boolean, vehicle: Vehicle): string {
  if (isGood(asked)) return 'The time you asked for is fine.';

  const trouble = worstOf(asked, vehicle);
  if (best === asked) {
    if (asked.risk === 'unknown') return `We cannot say whether this time is good: there is ${trouble}.`;
    return `Expect ${trouble}.${hasOtherTimes ? ' No other time in the window is clearly better.' : ''}`;
  }

  const hours = Math.round((best.departAt - asked.departAt) / HOUR_MS);
  const leave = `Leave ${countOf(Math.abs(hours), 'hour')} ${hours > 0 ? 'later' : 'earlier'}`;
  if (best.risk === asked.risk)
    return `${leave} to spend less time in bad weather. Still expect ${worstOf(best, vehicle)}.`;
  return `${leave} to miss ${trouble}.${isGood(best) ? '' : ` Still expect ${worstOf(best, vehicle)}.`}`;
}
