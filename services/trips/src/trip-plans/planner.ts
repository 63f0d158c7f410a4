import type { PlanInput, Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Clock } from '@sweater-weather/geo/time';
import type { CallService } from '@sweater-weather/platform/calls/call-service';
import { type Departure, rateDeparture, rateWindow, recommend } from '../planning/departures.ts';
import { explain } from '../planning/explain.ts';
import { planNights } from '../planning/nights.ts';
import { countOf } from '../planning/words.ts';
import { askedDeparture, readAskedTime, refusePast } from './asked-time.ts';
import { createSurveyor, type Survey } from './survey.ts';
import { findWaypoints, type Waypoints } from './waypoints.ts';

export interface Plan {
  waypoints: Waypoints;
  survey: Survey;
  vehicle: Vehicle;
  asked: Departure;
  departures: Departure[];
  best: Departure;
  reason: string;
  warnings: string[];
}

export type Planner = (call: CallService, input: PlanInput) => Promise<Plan>;

const DEFAULT_FLEXIBLE_HOURS = 12;

function warningsFor(
  { track, checkpoints, lacksAlerts, provenance }: Survey,
  asked: Departure,
  overruns: boolean,
): string[] {
  const failed = checkpoints.filter(({ series }) => !series).length;
  const uncovered = asked.unknownPoints - failed;
  return [
    failed > 0 &&
      `The forecast could not be fetched for ${countOf(failed, 'point')}, so the risk there is unknown.`,
    uncovered > 0 &&
      `There is no forecast for the time when you pass ${countOf(uncovered, 'point')}, so the risk there is unknown.`,
    lacksAlerts && 'Official alerts could not be fetched for all of the route.',
    provenance.isStale && 'A provider could not be reached, so some of this is an older copy.',
    track.unavoided.length > 0 && `The route may still use ${track.unavoided.join(' and ')}.`,
    overruns &&
      'There is no town within reach on one of the days, so that day has more driving than you asked for.',
  ].filter((warning) => warning !== false);
}

export function createPlanner(maxPoints: number, clock: Clock): Planner {
  const surveyRoute = createSurveyor(maxPoints, clock);

  return async (call, input) => {
    const {
      vehicle = 'car',
      avoid = [],
      flexible_hours = DEFAULT_FLEXIBLE_HOURS,
      max_drive_hours_per_day: maxHours,
    } = input;
    const now = Math.floor(clock() / 1000) * 1000;

    const waypoints = await findWaypoints(call, input);
    const time = readAskedTime(input, waypoints, now);
    refusePast(time, now);
    const survey = await surveyRoute(call, waypoints, avoid, Boolean(maxHours));

    const { nights, overruns } = planNights(
      survey.checkpoints,
      survey.havens,
      (maxHours ?? Number.POSITIVE_INFINITY) * 3600,
    );
    const itinerary = { checkpoints: survey.checkpoints, nights };
    const askedAt = askedDeparture(time, itinerary, waypoints, now);
    const departures = rateWindow(
      itinerary,
      { askedAt, flexibleHours: flexible_hours, now, arriveBy: time.arriveBy },
      vehicle,
    );
    const asked =
      departures.find(({ departAt }) => departAt === askedAt) ?? rateDeparture(itinerary, askedAt, vehicle);
    const best = recommend(departures, asked);

    const reason = explain(best, asked, departures.length > 1, vehicle);
    return {
      waypoints,
      survey,
      vehicle,
      asked,
      departures,
      best,
      reason,
      warnings: warningsFor(survey, asked, overruns),
    };
  };
}
