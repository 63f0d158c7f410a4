import { HALF_HOUR_MS } from '@sweater-weather/geo/time';
import { RANK, RANKS, type Rank, rankOf } from '../hazards/ranks.ts';
import type { Course } from '../planning/course.ts';
import { MAX_WAITS_A_DAY } from '../planning/driving-rules.ts';
import { nightsOf, type Schedule, schedule } from '../planning/schedule.ts';
import { type Baseline, departuresIn, type Request } from './baseline.ts';
import { costsToDriver, type Expectation } from './costs.ts';
import { lowerBoundFor, type Problem } from './problem.ts';
import { search } from './search.ts';
import type { Steps } from './steps.ts';

export interface Found {
  trip: Schedule;
  /** The worst rank that its search allowed, and its score there. */
  worst: Rank;
  score: number;
}

/** A part of the choices, such as one route or only the later departures, and what a result has to beat. */
export interface Variant
  extends Partial<Pick<Problem, 'course' | 'departures' | 'maxWaitsADay' | 'dailyLimitMs'>> {
  bestRank?: Rank;
  toBeat?: Pick<Found, 'worst' | 'score'> | undefined;
}

/** Most weather can be missed at a small price, and a search with a low bound is quick, so those are tried first. */
const PRICE_STEPS = [8, 32, Infinity];

function expectationOn(
  course: Course,
  { rules, window }: Request,
  { trip, expectedArrival }: Baseline,
): Expectation {
  const rankByMark = new Map(trip.timedPoints.map(({ mark, risk }) => [mark, rankOf(risk)]));
  return {
    course: trip.course,
    departAt: window.askedAt,
    arriveAt: expectedArrival,
    nightPlaces: new Set(nightsOf(trip).map(({ mark }) => mark.place.name)),
    hours: rules.hours,
    now: window.now,
    rankIfUnknown: (mark) => (course === trip.course ? (rankByMark.get(mark) ?? RANK.unknown) : trip.rank),
  };
}

function hasUnknownWeather({ marks }: Course, from: number, to: number): boolean {
  return marks.some(({ point, verdictAt }) => {
    for (let at = from; point && at <= to + HALF_HOUR_MS; at += HALF_HOUR_MS)
      if (!verdictAt(at).isKnown) return true;
    return false;
  });
}

/** The itinerary with the lowest worst rank, and of those the lowest score. It searches once for each rank. */
export function* safest(request: Request, baseline: Baseline, variant: Variant): Steps<Found | null> {
  const { asked, rules, window } = request;
  const {
    bestRank = RANK.good,
    toBeat = { worst: RANK.severe, score: Infinity },
    course = asked.course,
    ...limits
  } = variant;
  const expected = expectationOn(course, request, baseline);
  const { latestArrival } = baseline;
  const choices = {
    ...rules,
    course,
    departures: departuresIn(window, course.origin.timeZone),
    maxWaitsADay: MAX_WAITS_A_DAY,
    ...limits,
  };

  for (const worst of RANKS.filter((rank) => bestRank <= rank && rank <= toBeat.worst)) {
    const isSameAsGood =
      worst === RANK.unknown &&
      worst > bestRank &&
      !hasUnknownWeather(course, Math.min(...choices.departures), latestArrival);
    if (isSameAsGood) continue;
    const problem = { ...choices, latestArrival, costs: costsToDriver(course, expected, worst) };
    const least = lowerBoundFor(problem)(course.origin, 0);
    const most = worst === toBeat.worst ? toBeat.score : Infinity;
    const bounds =
      worst < RANK.moderate && most === Infinity ? PRICE_STEPS.map((price) => least + price) : [most];
    for (const scoreToBeat of bounds) {
      const solution = yield* search({ ...problem, scoreToBeat });
      if (solution) return { trip: schedule(solution), worst, score: solution.score };
    }
  }
  return null;
}
