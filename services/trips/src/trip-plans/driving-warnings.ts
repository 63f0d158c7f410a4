import { HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import type { Messages } from '@sweater-weather/messages/api';
import { durationPhrase } from '../advice/phrases.ts';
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
export function drivingWarnings(plan: Plan, messages: Messages): (string | false)[] {
  const { asked, rules, input } = plan;
  const hasLimit = Boolean(input.max_drive_hours_per_day);
  const nights = nightsOf(asked).length;
  const minutes = hasLimit && !input.breaks && nights > 0 ? minutesToSaveNight(plan) : null;
  const { t } = messages;
  return [
    asked.smallHoursMs > 0 &&
      t('warning.smallHours', { duration: durationPhrase(asked.smallHoursMs, messages) }),
    asked.longestDayMs > TIRING_DAY_MS &&
      t('warning.tiring', {
        duration: durationPhrase(asked.longestDayMs, messages),
        hours: TIRING_DAY_MS / HOUR_MS,
      }),
    hasLimit &&
      asked.longestDayMs > rules.dailyLimitMs &&
      t(input.breaks ? 'warning.breaksPassLimit' : 'warning.noTownInReach'),
    minutes !== null && t(nights > 1 ? 'warning.saveOneNight' : 'warning.saveOnlyNight', { count: minutes }),
  ];
}
