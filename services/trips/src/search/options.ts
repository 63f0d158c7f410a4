import { HOUR_MS } from '@sweater-weather/geo/time';
import { RANK } from '../hazards/ranks.ts';
import { brokenConstraints } from '../planning/constraints.ts';
import type { Course } from '../planning/course.ts';
import { DEFAULT_DAILY_LIMIT_MS, TIRING_DAY_MS } from '../planning/driving-rules.ts';
import { evenNights } from '../planning/nights.ts';
import {
  type Break,
  isClearlySafer,
  isGood,
  isUsualMorning,
  nightsOf,
  type Schedule,
  schedule,
} from '../planning/schedule.ts';
import { type Baseline, departuresIn, type Request } from './baseline.ts';
import { type Found, safest, type Variant } from './safest.ts';
import type { Steps } from './steps.ts';

export interface Option {
  trip: Schedule;
  /** It is offered for its rest, beside an option with a tiring day. */
  hasShorterDays?: boolean;
  /** It is the baseline, offered after a better option. */
  isFallback?: boolean;
}

/** The ways in which an option can depart from the trip as asked. */
type Change = 'route' | 'earlier' | 'later' | 'wait' | 'nights';

const MAX_OPTIONS = 3;
/** An option that costs this many hours more than the best is no real choice. */
const MAX_EXTRA_PRICE = 8;
/** A break this soon after leaving is only a later departure in disguise. */
const JUST_LEFT_SECONDS = 45 * 60;

const safestFirst = (first: Found, second: Found): number =>
  first.worst - second.worst || first.score - second.score;

function changesIn(trip: Schedule, { asked, rules }: Request, baseline: Baseline): Change[] {
  const changes: Change[] = [];
  if (trip.course !== asked.course) changes.push('route');
  if (trip.departAt !== asked.departAt) changes.push(trip.departAt < asked.departAt ? 'earlier' : 'later');
  if (trip.breaks.some(({ kind }) => kind === 'wait')) changes.push('wait');
  const isAsExpected = (night: Break): boolean =>
    isUsualMorning(night, rules.hours) &&
    (trip.course !== asked.course || baseline.trip.breaks.some(({ mark }) => mark === night.mark));
  if (changes.length === 0 || !nightsOf(trip).every(isAsExpected)) changes.push('nights');
  return changes;
}

const timetableOf = ({ departAt, breaks }: Schedule): string =>
  [departAt, ...breaks.map((each) => `${each.mark.place.name} until ${each.departAt}`)].join();

/** Whether an option is of another kind than a better one, rather than that one with a needless change on top. */
function differsFrom(better: Schedule, trip: Schedule, request: Request, baseline: Baseline): boolean {
  const [needed, changes] = [changesIn(better, request, baseline), changesIn(trip, request, baseline)];
  if (needed[0] === changes[0]) return false;
  if (trip.arriveAt <= better.arriveAt - HOUR_MS) return true;
  return timetableOf(trip) !== timetableOf(better) && needed.some((change) => !changes.includes(change));
}

/** The best itinerary of all, and the best of each other kind, safest first. */
function* searchAll(request: Request, baseline: Baseline, otherCourses: Course[]): Steps<Found[]> {
  const { asked, window } = request;
  const found: Found[] = [];
  function* add(variant: Variant): Steps<void> {
    const [best] = found;
    const toBeat = best && { worst: best.worst, score: best.score + MAX_EXTRA_PRICE };
    const result = yield* safest(request, baseline, { ...variant, toBeat });
    if (result) found.push(result);
    found.sort(safestFirst);
  }

  yield* add({});
  const [onFirstRoute] = found;
  for (const course of otherCourses) yield* add({ course });
  if (!onFirstRoute || onFirstRoute.worst >= RANK.high) return found;

  const departures = departuresIn(window, asked.course.origin.timeZone);
  const { departAt, breaks } = onFirstRoute.trip;
  const [shift, hasWaits] = [
    Math.sign(departAt - window.askedAt),
    breaks.some(({ kind }) => kind === 'wait'),
  ];
  for (const direction of [0, 1, -1].filter((other) => other !== shift || (hasWaits && other !== 0))) {
    yield* add({
      bestRank: onFirstRoute.worst,
      departures: departures.filter((at) => Math.sign(at - window.askedAt) === direction),
      ...(direction !== 0 && { maxWaitsADay: 0 }),
    });
  }
  return found;
}

/** The same trip in days of the usual limit, for one that has a tiring day. */
function* withShorterDays(request: Request, baseline: Baseline, tiring: Schedule): Steps<Schedule | null> {
  const [{ course }, dailyLimitMs] = [tiring, DEFAULT_DAILY_LIMIT_MS];
  const rules = { ...request.rules, dailyLimitMs };
  const even = schedule(evenNights(course, rules)(tiring.departAt));
  const isUsable = brokenConstraints(even, rules).length === 0 && even.arriveAt <= baseline.latestArrival;
  if (isUsable && isGood(even)) return even;
  const toBeat = { worst: tiring.rank, score: Infinity };
  return (yield* safest(request, baseline, { course, dailyLimitMs, toBeat }))?.trip ?? null;
}

/** One to three ways to make a trip, best first. Where nothing keeps the rules, it is the trip as asked. */
export function* findOptions(
  request: Request,
  baseline: Baseline,
  otherCourses: Course[],
): Steps<[Option, ...Option[]]> {
  const isSettled = baseline.isOption && isGood(baseline.trip);
  const found = isSettled ? [] : yield* searchAll(request, baseline, otherCourses);
  // A change has to be worth making, unless the baseline is no choice.
  const [best = baseline.isOption ? baseline.trip : request.asked, ...others] = found
    .map(({ trip }) => trip)
    .filter((trip) => !baseline.isOption || isClearlySafer(trip, baseline.trip));

  const options: [Option, ...Option[]] = [{ trip: best }];
  if (best.rank >= RANK.high) return options;
  const rested = best.longestDayMs > TIRING_DAY_MS ? yield* withShorterDays(request, baseline, best) : null;
  if (rested) options.push({ trip: rested, hasShorterDays: true });
  for (const trip of others) {
    const isSensible =
      trip.rank < RANK.high && trip.breaks.every(({ mark }) => mark.position.seconds >= JUST_LEFT_SECONDS);
    const isNew = options.every((option) => differsFrom(option.trip, trip, request, baseline));
    if (isSensible && isNew && options.length < MAX_OPTIONS) options.push({ trip });
  }
  // Where the best only shortens the bad weather, a driver may rather not pay for that.
  const isAsRisky = baseline.isOption && best !== baseline.trip && best.rank === baseline.trip.rank;
  if (isAsRisky && options.length < MAX_OPTIONS) options.push({ trip: baseline.trip, isFallback: true });
  return options;
}
