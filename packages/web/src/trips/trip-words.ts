import type { SavedTrip } from '../api/client.ts';
import { t } from '../locale/messages.ts';

type Trip = SavedTrip['attributes'];

function nameOf(place: Trip['origin']): string {
  if (typeof place === 'string') return place;
  const { street, city, adminArea5, state, adminArea3, postalCode, latLng } = place;
  const fields = [street, city ?? adminArea5, state ?? adminArea3, postalCode].filter(Boolean);
  return fields.join(', ') || `${latLng?.lat},${latLng?.lng}`;
}

export const endsOf = ({ origin, destination }: Pick<Trip, 'origin' | 'destination'>): string =>
  t('plan.title', { from: nameOf(origin), to: nameOf(destination) });

export const sharingOf = ({ role, member_count: count }: Trip): string =>
  role === 'member' ? t('trip.sharedWithYou') : t('trip.sharedWith', { count });
