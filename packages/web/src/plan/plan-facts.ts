import type { Plan, PlanOption, Stretch, Units } from '../api/client.ts';
import { hourRange, number } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import type { Choice } from '../planner/trip-draft.ts';

/** What the map, the timeline and the lists point at together. */
export interface Selection {
  /** Of a point of the plan. */
  index: number;
  stretch?: Stretch | undefined;
  /** It was picked from a list, so the map moves to it. */
  isFromList?: boolean;
}

type Itinerary = Pick<PlanOption, 'depart_at' | 'arrive_at' | 'distance' | 'breaks'>;

export const titleOf = ({ start_city: from, end_city: to }: Plan): string => t('plan.title', { from, to });

const outlineOf = ({ depart_at, distance, breaks }: Itinerary): string =>
  [depart_at, distance, ...breaks.map((each) => each.place + each.depart_at)].join();

export const isSameItinerary = (one: Itinerary, other: Itinerary): boolean =>
  outlineOf(one) === outlineOf(other);

/** Null for the option that is the trip as asked. */
export function choiceOf(option: PlanOption, asked: Plan): Choice | null {
  const { route = null, breaks = null } = option.input;
  return isSameItinerary(option, asked) ? null : { depart_at: option.depart_at, route, breaks };
}

/** `Tue 9–11 PM, miles 790–850` */
export function whenAndWhere({ from, to }: Stretch, units: Units): string {
  const ends = { from: number(from.distance), to: number(to.distance) };
  return `${hourRange(from.at, to.at)}, ${t(units === 'metric' ? 'plan.kilometres' : 'plan.miles', ends)}`;
}
