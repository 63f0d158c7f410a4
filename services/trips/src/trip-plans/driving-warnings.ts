import { HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { durationPhrase } from '../advice/phrases.ts';
import { countOf } from '../hazards/words.ts';
import { TIRING_DAY_MS } from '../planning/driving-rules.ts';
import { evenNights } from '../planning/nights.ts';
import { type Itinerary, nightsOf, schedule } from '../planning/schedule.ts';
import type { Plan } from './planner.ts';

const FEW_MORE_MS = HOUR_MS;
const STEP_MS = 5 * MINUTE_MS;

/** How much more driving in a day would save a night, if a little would. */
function minutesToSaveNight({ asked, rules }: Plan): number | null {
  const withExtra = (ms: number): Itinerary =>
    evenNights(asked.course, { ...rules, dailyLimitMs: rules.dailyLimitMs + ms })(asked.departAt);
  const savesNight = (ms: number): boolean => withExtra(ms).breaks.length < nightsOf(asked).length;
  if (!savesNight(FEW_MORE_MS)) return null;
  let [tooFew, enough] = [0, FEW_MORE_MS / STEP_MS];
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (savesNight(middle * STEP_MS)) enough = middle;
    else tooFew = middle;
  }
  const extraMs = schedule(withExtra(enough * STEP_MS)).longestDayMs - rules.dailyLimitMs;
  return extraMs > 0 ? Math.ceil(extraMs / MINUTE_MS) : null;
}

/** What is tiring about the trip as asked, and where its nights depart from what was asked. */
export function drivingWarnings(plan: Plan): (string | false)[] {
  const { asked, rules, input } = plan;
  const hasLimit = Boolean(input.max_drive_hours_per_day);
  const nights = nightsOf(asked).length;
  const minutes = hasLimit && !input.breaks && nights > 0 ? minutesToSaveNight(plan) : null;
  const saving = nights > 1 ? 'a day would save a night' : 'would finish the trip with no night on the way';
  return [
    asked.smallHoursMs > 0 &&
      `You drive for about ${durationPhrase(asked.smallHoursMs)} between midnight and 05:00, when drowsy driving is most dangerous.`,
    asked.longestDayMs > TIRING_DAY_MS &&
      `You drive for ${durationPhrase(asked.longestDayMs)} without a night's rest. More than ${TIRING_DAY_MS / HOUR_MS} hours in a day is tiring.`,
    hasLimit &&
      asked.longestDayMs > rules.dailyLimitMs &&
      (input.breaks
        ? 'With these breaks, a day has more driving than you asked for.'
        : 'There is no town within reach on one of the days, so that day has more driving than you asked for.'),
    minutes !== null && `${countOf(minutes, 'more minute')} of driving ${saving}.`,
  ];
}
