import { createHash, randomBytes } from 'node:crypto';
import { invite, joinTrip, leaveTrip, revokeInvitation } from '@sweater-weather/contracts/public/saved-trips';
import { apiError } from '@sweater-weather/platform/errors';
import type { Service } from '@sweater-weather/platform/http/service';
import { ownedTrip, readableTrip } from './trip-access.ts';
import { showTrip } from './trip-form.ts';
import type { TripStore } from './trip-store.ts';

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

export function sharingRoutes(service: Service, store: TripStore): void {
  service.route(invite, async ({ params, user, publicUrl }) => {
    const { id } = await ownedTrip(store, params.id, user);
    const token = randomBytes(18).toString('base64url');
    await store.update(id, { invitationHash: hashOf(token) });
    // After the #, the token reaches no server's log.
    return {
      data: {
        id: null,
        type: 'invitation' as const,
        attributes: { token, url: `${publicUrl}/join#${token}` },
      },
    };
  });

  service.route(revokeInvitation, async ({ params, user }) => {
    await store.update((await ownedTrip(store, params.id, user)).id, { invitationHash: null });
  });

  service.route(joinTrip, async ({ body, user }) => {
    const trip = await store.findBy('invitationHash', hashOf(body.token));
    if (!trip)
      throw apiError(
        404,
        'no_such_invitation',
        'This invitation is wrong or revoked. Ask the owner for a new link.',
        { pointer: '/token' },
      );
    await store.addUser(trip.id, user.id);
    return { data: showTrip(await readableTrip(store, trip.id, user), user) };
  });

  service.route(leaveTrip, async ({ params, user }) => {
    const { id, ownerId } = await readableTrip(store, params.id, user);
    if (ownerId === user.id)
      throw apiError(403, 'owner_cannot_leave', 'An owner cannot leave a trip. Delete it instead.');
    await store.removeUser(id, user.id);
  });
}
