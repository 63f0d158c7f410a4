import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import type { Clock } from '@sweater-weather/geo/time';
import { combineProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Advice, DepartureAdvice } from '../advice/facts.ts';
import { adviceFor, departureAdviceFor } from '../advice/find-facts.ts';
import { RANK } from '../hazards/ranks.ts';
import { wordsIn } from '../hazards/words.ts';
import { areasEntered } from '../planning/areas.ts';
import { layOutCourse } from '../planning/course.ts';
import { type Departure, rateWindow, recommend, scored } from '../planning/departures.ts';
import type { DrivingRules } from '../planning/driving-rules.ts';
import { isGood, type Schedule, schedule } from '../planning/schedule.ts';
import { findStretches, type Stretch, worstStretch } from '../planning/stretches.ts';
import { type Baseline, findBaseline, type Request } from '../search/baseline.ts';
import { nextClearTrip } from '../search/next-clear.ts';
import { findOptions } from '../search/options.ts';
import { readAskedTime, refusePast } from './asked-time.ts';
import { readAskedTrip } from './asked-trip.ts';
import { readJourney } from './journey.ts';
import { findOtherRoutes } from './other-routes.ts';
import { createRouteDataLoader, type RouteData } from './route-data.ts';
import { type Caller, createRouteFinder } from './route-finder.ts';
import { runSteps } from './run-steps.ts';
import type { Waypoints } from './waypoints.ts';

export interface PlannedOption {
  trip: Schedule;
  route: RouteData;
  advice: Advice;
}

export interface Plan {
  input: PlanInput;
  now: number;
  waypoints: Waypoints;
  route: RouteData;
  rules: DrivingRules;
  asked: Departure;
  departures: Departure[];
  best: Departure;
  bestAdvice: DepartureAdvice;
  options: PlannedOption[];
  /** How many of the areas to avoid the route goes through all the same. */
  enteredAreaCount: number;
  /** There may be a way round the weather that was not considered. */
  lacksOtherRoutes: boolean;
  /** Of all the routes considered. */
  provenance: Provenance;
}

/** `asOf` is for a trip that has left already: it is planned as if it were still then, on today's forecast. */
export type Planner = (caller: Caller, input: PlanInput, asOf?: number) => Promise<Plan>;

const DEFAULT_FLEXIBLE_HOURS = 12;

/** The stretch that another route should miss, if there is one to look for. */
function stretchToMiss({ asked }: Request, { trip, isOption }: Baseline): Stretch | undefined {
  const troubled = [trip, asked].find(({ rank }) => rank >= RANK.moderate);
  if (!troubled || (isOption && isGood(trip))) return undefined;
  return worstStretch(findStretches(troubled, wordsIn('metric')));
}

export function createPlanner(maxPoints: number, clock: Clock): Planner {
  const finder = createRouteFinder(clock);
  const loadRouteData = createRouteDataLoader(maxPoints, clock);

  return async (caller, input, asOf = clock()) => {
    const { call, deadline } = caller;
    const { vehicle = 'car', flexible_hours: flexibleHours = DEFAULT_FLEXIBLE_HOURS } = input;
    const now = Math.floor(asOf / 1000) * 1000;

    const journey = await readJourney(call, input);
    const { waypoints } = journey;
    const time = readAskedTime(input, waypoints, now);
    refusePast(time, now);
    const chosen = await finder.chosen(caller, journey, input.route);
    const route = await loadRouteData(call, journey, chosen);

    const { itinerary, rules, planNights } = readAskedTrip(input, layOutCourse(route, vehicle), time, now);
    const asked = scored(schedule(itinerary));
    const window = { askedAt: asked.departAt, flexibleHours, now, arriveBy: time.arriveBy };
    const departures = rateWindow(asked, planNights, window);
    const best = recommend(departures, asked, rules.hours);

    const request = { asked, rules, window };
    const baseline = await runSteps(findBaseline(request), deadline);
    const stretch = input.route || journey.line ? undefined : stretchToMiss(request, baseline);
    const others =
      stretch && (await findOtherRoutes(caller, { finder, loadRouteData }, journey, chosen.track, stretch));
    const routeByCourse = new Map(others?.routes.map((other) => [layOutCourse(other, vehicle), other]));
    const options = await runSteps(findOptions(request, baseline, [...routeByCourse.keys()]), deadline);
    const clear = options[0].trip.rank >= RANK.high ? await runSteps(nextClearTrip(request), deadline) : null;

    return {
      input,
      now,
      waypoints,
      route,
      rules,
      asked,
      departures,
      best,
      bestAdvice: departureAdviceFor(best, asked, rules, departures.length > 1),
      options: options.map((option) => {
        const taken = routeByCourse.get(option.trip.course) ?? route;
        return {
          trip: option.trip,
          route: taken,
          advice: adviceFor(option, taken.via, request, baseline, clear),
        };
      }),
      enteredAreaCount: areasEntered(route.track, journey.areas).length,
      lacksOtherRoutes: others?.isIncomplete ?? false,
      provenance: combineProvenance([route, ...routeByCourse.values()].map(({ provenance }) => provenance)),
    };
  };
}
