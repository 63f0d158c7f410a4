import type { PlanInput, Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Clock } from '@sweater-weather/geo/time';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import { type Departure, rateDeparture, rateWindow, recommend } from '../planning/departures.ts';
import { explain } from '../planning/explain.ts';
import { planNights } from '../planning/nights.ts';
import { askedDeparture, readAskedTime, refusePast } from './asked-time.ts';
import { createRouteDataLoader, type RouteData } from './route-data.ts';
import { findWaypoints, type Waypoints } from './waypoints.ts';

export interface Plan {
  waypoints: Waypoints;
  route: RouteData;
  vehicle: Vehicle;
  asked: Departure;
  departures: Departure[];
  best: Departure;
  reason: string;
  /** A day has more driving than was asked for, since no town is in reach. */
  overruns: boolean;
}

export type Planner = (call: CallService, input: PlanInput) => Promise<Plan>;

const DEFAULT_FLEXIBLE_HOURS = 12;

export function createPlanner(maxPoints: number, clock: Clock): Planner {
  const loadRouteData = createRouteDataLoader(maxPoints, clock);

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
    const route = await loadRouteData(call, waypoints, avoid, Boolean(maxHours));

    const { nights, overruns } = planNights(route, (maxHours ?? Number.POSITIVE_INFINITY) * 3600);
    const itinerary = { points: route.points, nights };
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
      route,
      vehicle,
      asked,
      departures,
      best,
      reason,
      overruns,
    };
  };
}
