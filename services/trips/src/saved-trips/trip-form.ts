import { LocationObject } from '@sweater-weather/contracts/place';
import { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import type { SavedTrip, TripForm } from '@sweater-weather/contracts/public/saved-trips';
import type { Identity } from '@sweater-weather/contracts/service-token';
import type { Trip } from './trip-store.ts';

/** Every key, at any depth, that a plan's input can have. Nothing else that a caller sent is stored. */
const INPUT_KEYS = [
  ...Object.keys(PlanInput.properties),
  ...Object.keys(LocationObject.properties),
  'location',
  'stay_minutes',
  'lat',
  'lng',
];

export function toStored(form: TripForm): Pick<Trip, 'name' | 'input'> {
  return {
    name: form.name
      .replace(/\p{Cc}/gu, ' ')
      .trim()
      .toWellFormed(),
    input: JSON.stringify(form, INPUT_KEYS),
  };
}

export const formOf = ({ name, input }: Trip): TripForm => ({ name, ...(JSON.parse(input) as PlanInput) });

export function showTrip(trip: Trip, user: Identity): SavedTrip {
  return {
    id: trip.id,
    type: 'trip',
    attributes: {
      ...formOf(trip),
      role: trip.ownerId === user.id ? 'owner' : 'member',
      member_count: trip.userIds.length - 1,
      has_invitation: trip.invitationHash !== null,
      created_at: new Date(trip.createdAt).toISOString(),
    },
  };
}
