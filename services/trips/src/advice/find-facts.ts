import { nextHalfHour } from '@sweater-weather/geo/local-time';
import { HALF_HOUR_MS, HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import { RANK, rankOf } from '../hazards/ranks.ts';
import { wordsIn } from '../hazards/words.ts';
import { brokenConstraints, isShortTrip, isWithinHours } from '../planning/constraints.ts';
import { addedCountries } from '../planning/countries.ts';
import { type DrivingRules, REST_MS, TIRING_DAY_MS, widened } from '../planning/driving-rules.ts';
import { marginHours } from '../planning/margin.ts';
import {
  type Break,
  isClearlySafer,
  isGood,
  isUsualMorning,
  nightsOf,
  type Schedule,
  schedule,
} from '../planning/schedule.ts';
import { findStretches, worstStretch } from '../planning/stretches.ts';
import type { Via } from '../planning/via.ts';
import type { Baseline, Request } from '../search/baseline.ts';
import type { Option } from '../search/options.ts';
import type { Action, Advice, Arrival, DepartureAdvice, Gain, Trouble } from './facts.ts';

function troubleOf(trip: Schedule): Trouble | null {
  const stretch = isGood(trip) ? undefined : worstStretch(findStretches(trip, wordsIn('metric')));
  if (!stretch) return null;
  const { name = 'unknown', event } = stretch.finding ?? {};
  return { name, event, place: stretch.worst.point.place.name, rank: stretch.rank };
}

function hasSeparateStretches({ timedPoints }: Schedule): boolean {
  const isBad = timedPoints.map(({ risk }) => rankOf(risk) >= RANK.moderate);
  return isBad.filter((bad, index) => bad && !isBad[index - 1]).length > 1;
}

/** How one trip's weather is better than another's. It never claims to miss what is still there. */
function weatherGain(trip: Schedule, over: Schedule): Gain | null {
  const [trouble, remaining] = isClearlySafer(trip, over) ? [troubleOf(over), troubleOf(trip)] : [];
  if (!trouble) return null;
  if (trip.rank === over.rank)
    return { kind: 'shorten', trouble, fromMinutes: over.exposure, toMinutes: trip.exposure };
  return remaining?.name === trouble.name && remaining.event === trouble.event
    ? { kind: 'weaken', trouble, to: trip.rank }
    : { kind: 'miss', trouble, missesMore: isGood(trip) && hasSeparateStretches(over) };
}

const arrivalAgainst = (asked: Schedule, { arriveAt: at, course }: Schedule): Arrival => ({
  at,
  timeZone: course.destination.timeZone,
  delayMs: at - asked.arriveAt,
});

function actionsOf(trip: Schedule, { asked, rules }: Request, via: Via): Action[] {
  const actions: Action[] = [];
  if (trip.departAt !== asked.departAt) {
    const moment = { at: trip.departAt, timeZone: trip.course.origin.timeZone };
    actions.push({ kind: 'leave', moment, shiftMs: trip.departAt - asked.departAt });
  }
  if (trip.course !== asked.course) actions.push({ kind: 'take_route', via });
  for (const each of trip === asked ? [] : trip.breaks) {
    const { name: place, timeZone } = each.mark.place;
    const until = { at: each.departAt, timeZone };
    if (each.kind === 'wait')
      actions.push({ kind: 'wait', place, from: { at: each.arriveAt, timeZone }, until });
    else if (!isUsualMorning(each, rules.hours))
      actions.push({ kind: 'start_morning', place, moment: until });
  }
  return actions;
}

function gainOf(
  { trip, hasShorterDays }: Option,
  { asked, rules }: Request,
  baseline: Baseline,
): Gain | null {
  if (trip === asked) return null;
  if (hasShorterDays) return { kind: 'shorten_days' };
  const constraints = brokenConstraints(asked, rules);
  const keepRules: Gain | null = constraints.length > 0 ? { kind: 'keep_rules', constraints, rules } : null;
  if (trip === baseline.trip) return keepRules;
  const [worse, better] = asked.rank >= baseline.trip.rank ? [asked, baseline.trip] : [baseline.trip, asked];
  return weatherGain(trip, worse) ?? weatherGain(trip, better) ?? keepRules;
}

const isBeyondForecast = ({ timedPoints }: Schedule): boolean =>
  timedPoints.some(
    ({ point: { series }, at }) => series && at >= series.startAt + series.falling.length * HOUR_MS,
  );

const NEAR_MISSES_MS = [15 * MINUTE_MS, 30 * MINUTE_MS];

function nearMissMs({ asked, rules }: Request): number | null {
  if (!isGood(asked) || isWithinHours(asked, rules.hours)) return null;
  const keepsRules = (ms: number): boolean =>
    brokenConstraints(asked, { ...rules, hours: widened(rules.hours, ms) }).length === 0;
  return NEAR_MISSES_MS.find(keepsRules) ?? null;
}

const NEXT_DOOR_MS = HOUR_MS;

function laterStartOf(trip: Schedule, { rules, window }: Request): Advice['laterStart'] {
  const {
    course,
    departAt,
    breaks: [first, ...others],
  } = trip;
  if (!first || window.arriveBy !== undefined || first.arriveAt - departAt > NEXT_DOOR_MS) return null;
  const origin = trip.timedPoints[0]?.point.place.name ?? '';
  const { timeZone } = course.origin;
  const latest = nextHalfHour(first.departAt - (first.arriveAt - departAt) - HALF_HOUR_MS + 1, timeZone);
  const breaks = others.map(({ mark, kind, departAt: until }) => ({
    mark,
    until,
    minMs: kind === 'night' ? REST_MS : 0,
  }));
  const doesAsWell = (at: number): boolean => {
    const later = schedule({ course, departAt: at, breaks });
    return (
      later.rank <= trip.rank && later.rank !== RANK.unknown && brokenConstraints(later, rules).length === 0
    );
  };
  const at = [latest, latest + HALF_HOUR_MS].find((time) => time > departAt && doesAsWell(time));
  return at === undefined ? null : { at, timeZone, origin };
}

export function adviceFor(
  option: Option,
  via: Via,
  request: Request,
  baseline: Baseline,
  clear: Schedule | null,
): Advice {
  const { trip } = option;
  const { asked, rules, window } = request;
  const placesOf = (nights: Break[]): string[] => nights.map(({ mark }) => mark.place.name);
  const nights = placesOf(nightsOf(trip));
  return {
    actions: actionsOf(trip, request, via),
    nights: nights.join() === placesOf(nightsOf(asked)).join() ? [] : nights,
    gain: gainOf(option, request, baseline),
    remaining: troubleOf(trip),
    arrival: trip === asked ? null : arrivalAgainst(asked, trip),
    broken: trip === baseline.trip ? [] : brokenConstraints(trip, rules),
    rules,
    isBeyondForecast: isBeyondForecast(trip),
    isTight: isGood(trip) && marginHours(trip, window.now) === 0,
    isAskedSafer: asked.rank < trip.rank && asked.rank !== RANK.unknown,
    askedMissesHoursByMs: trip === asked ? null : nearMissMs(request),
    laterStart: trip === asked ? null : laterStartOf(trip, request),
    isFallback: option.isFallback ?? false,
    clearing: clear && { at: clear.departAt, timeZone: clear.course.origin.timeZone, isGood: isGood(clear) },
    addedCountries: addedCountries(trip.course, asked.course),
  };
}

export function departureAdviceFor(
  best: Schedule,
  asked: Schedule,
  rules: DrivingRules,
  hasOtherTimes: boolean,
): DepartureAdvice {
  const shiftMs = best.departAt - asked.departAt;
  const arrival = arrivalAgainst(asked, best);
  const keepHours: Gain = { kind: 'keep_rules', constraints: ['driving_hours'], rules };
  const isLeftAlone = best === asked && isShortTrip(best.course);
  return {
    shiftMs,
    gain: best === asked ? null : (weatherGain(best, asked) ?? keepHours),
    remaining: troubleOf(best),
    arrival: Math.abs(arrival.delayMs - shiftMs) >= HOUR_MS ? arrival : null,
    isOutsideHours: !isLeftAlone && !isWithinHours(best, rules.hours),
    isTiring: best.longestDayMs > TIRING_DAY_MS,
    hasOtherTimes,
    rules,
  };
}
