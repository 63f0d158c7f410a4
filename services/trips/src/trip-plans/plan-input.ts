import { LocationObject } from '@sweater-weather/contracts/place';
import {
  BreakInput,
  DrivingHoursInput,
  PlanInput,
  type PlanRequest,
  RouteChoice,
} from '@sweater-weather/contracts/public/plan-input';

/** Every key, at any depth, that a plan's input can have. */
const INPUT_KEYS = [
  ...[PlanInput, LocationObject, DrivingHoursInput, RouteChoice, BreakInput].flatMap(({ properties }) =>
    Object.keys(properties),
  ),
  'location',
  'stay_minutes',
  'lat',
  'lng',
];

/** A plan's input as JSON, with nothing else that the caller sent. */
export const inputAsJson = (input: PlanInput): string => JSON.stringify(input, INPUT_KEYS);

/** A request with each stop as an object. */
export function withStopObjects<Body extends Pick<PlanRequest, 'stops'>>({
  stops,
  ...body
}: Body): Omit<Body, 'stops'> & Pick<PlanInput, 'stops'> {
  return {
    ...body,
    ...(stops && { stops: stops.map((stop) => (typeof stop === 'string' ? { location: stop } : stop)) }),
  };
}
