import type { LocationInput } from '@sweater-weather/contracts/place';
import type { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import type { PlanPoint } from '@sweater-weather/contracts/public/trip-plans';
import { allPlaces, type FoundPlace, requirePlace } from '@sweater-weather/location-client/require-place';
import type { CallService } from '@sweater-weather/platform/server/call-service';

export interface Waypoint extends FoundPlace {
  kind: PlanPoint['kind'];
  staySeconds: number;
}

export type Waypoints = [origin: Waypoint, ...stops: Waypoint[], destination: Waypoint];

/** Finds all of a trip's places together. */
export async function findWaypoints(
  call: CallService,
  { origin, destination, stops = [] }: PlanInput,
): Promise<Waypoints> {
  async function find(
    location: LocationInput,
    pointer: string,
    kind: Waypoint['kind'],
    stayMinutes = 0,
  ): Promise<Waypoint> {
    return { ...(await requirePlace(call, location, { pointer })), kind, staySeconds: stayMinutes * 60 };
  }

  return allPlaces([
    find(origin, '/origin', 'origin'),
    ...stops.map(({ location, stay_minutes }, index) => {
      const pointer = `/stops/${index}/location`;
      return typeof location === 'object' && location.type === 'v'
        ? find(location, pointer, 'via')
        : find(location, pointer, 'stop', stay_minutes);
    }),
    find(destination, '/destination', 'destination'),
  ]);
}

export const destinationOf = (waypoints: Waypoints): Waypoint => waypoints.at(-1) ?? waypoints[0];
