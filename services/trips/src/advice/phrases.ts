// The English for each fact, as a part of a sentence.
import { localWeekday, timeOfDay } from '@sweater-weather/geo/local-time';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { RANK, type Rank } from '../hazards/ranks.ts';
import { countOf, listOf } from '../hazards/words.ts';
import type { Constraint } from '../planning/constraints.ts';
import { type DrivingRules, MAX_WAITS_A_DAY } from '../planning/driving-rules.ts';
import type { Via } from '../planning/via.ts';
import type { Action, Gain, Moment, Trouble } from './facts.ts';

/** Further ahead than this, a weekday alone could be either of two. */
const WEEKDAY_REACH_MS = 6 * DAY_MS;

const RANK_NAMES: Record<Rank, string> = {
  [RANK.good]: 'low',
  [RANK.unknown]: 'unknown',
  [RANK.moderate]: 'moderate',
  [RANK.high]: 'high',
  [RANK.severe]: 'severe',
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `06:00` */
export const clockPhrase = (sinceMidnightMs: number): string =>
  new Date(sinceMidnightMs).toISOString().slice(11, 16);

const timePhrase = ({ at, timeZone }: Moment): string => clockPhrase(timeOfDay(at, timeZone));

const dayPhrase = ({ at, timeZone }: Moment, now: number): string =>
  localWeekday(at, timeZone, at - now > WEEKDAY_REACH_MS);

/** `on Tuesday at 11:00` */
export const momentPhrase = (moment: Moment, now: number): string =>
  `on ${dayPhrase(moment, now)} at ${timePhrase(moment)}`;

/** To five minutes under an hour, to half an hour under a day, and to an hour from then on. */
export function durationPhrase(ms: number): string {
  const minutes = Math.max(5, Math.round(Math.abs(ms) / MINUTE_MS / 5) * 5);
  if (minutes < 60) return countOf(minutes, 'minute');
  const hours = Math.abs(ms) / HOUR_MS;
  if (hours < 72) return countOf(hours < 24 ? Math.round(hours * 2) / 2 : Math.round(hours), 'hour');
  const [days, rest] = [Math.floor(Math.round(hours) / 24), Math.round(hours) % 24];
  return `${countOf(days, 'day')}${rest > 0 ? ` and ${countOf(rest, 'hour')}` : ''}`;
}

export const shiftPhrase = (ms: number): string => `${durationPhrase(ms)} ${ms > 0 ? 'later' : 'earlier'}`;

export const troublePhrase = ({ hazard, place }: Trouble): string =>
  `${hazard ?? 'a stretch with no forecast'} near ${place}`;

/** `I-80 through Omaha, NE` */
export function viaPhrase({ roads, town }: Via, unnamed = 'the direct road'): string {
  if (!town) return roads.length > 0 ? listOf(roads) : unnamed;
  return `${roads.length > 0 ? listOf(roads) : 'the road'} through ${town}`;
}

export function constraintPhrase(constraint: Constraint, { hours, dailyLimitMs }: DrivingRules): string {
  if (constraint === 'waits') return `the limit of ${MAX_WAITS_A_DAY} waits a day`;
  if (constraint === 'daily_limit')
    return `the daily limit of ${countOf(Number((dailyLimitMs / HOUR_MS).toFixed(2)), 'hour')}`;
  return `the driving hours (${clockPhrase(hours.from)} to ${clockPhrase(hours.to)})`;
}

export const constraintsPhrase = (constraints: Constraint[], rules: DrivingRules): string =>
  listOf(constraints.map((constraint) => constraintPhrase(constraint, rules)));

export function actionPhrase(action: Action, now: number): string {
  switch (action.kind) {
    case 'leave':
      return `leave ${momentPhrase(action.moment, now)} (${shiftPhrase(action.shiftMs)})`;
    case 'take_route':
      return `take ${viaPhrase(action.via, 'the other road')}`;
    case 'start_morning':
      return `start from ${action.place} ${momentPhrase(action.moment, now)}`;
    case 'wait': {
      const { place, from, until } = action;
      return `wait in ${place} on ${dayPhrase(from, now)} from ${timePhrase(from)} until ${timePhrase(until)}`;
    }
  }
}

export function gainPhrase(gain: Gain): string {
  switch (gain.kind) {
    case 'miss':
      return `to miss ${troublePhrase(gain.trouble)}${gain.missesMore ? ' and other bad weather' : ''}`;
    case 'weaken':
      return `to bring the risk down from ${RANK_NAMES[gain.trouble.rank]} to ${RANK_NAMES[gain.to]}`;
    case 'shorten': {
      const [from, to] = [gain.fromMinutes, gain.toMinutes].map((minutes) =>
        durationPhrase(minutes * MINUTE_MS),
      );
      return `to spend about ${to} in the worst weather instead of ${from}`;
    }
    case 'keep_rules':
      return `to keep to ${constraintsPhrase(gain.constraints, gain.rules)}`;
    case 'shorten_days':
      return 'to avoid a tiring day at the wheel';
  }
}
