import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { findMembers } from '@sweater-weather/contracts/internal/trips';
import { listMembers } from '@sweater-weather/contracts/public/trip-members';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { readPage } from '@sweater-weather/platform/server/paging';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { UserStore } from '../store/user-store.ts';

/** The trips service knows who shares a trip, and this one what they are called. */
export const tripMemberRoutes: FastifyPluginAsyncTypebox<{ store: UserStore }> = async (app, { store }) => {
  app.route({
    ...publicRouteOptions(listMembers),
    handler: async ({ params, query, user, call }) => {
      const { members } = await call(findMembers, { tripId: params.id, userId: user.id });
      if (!members)
        throw apiError(404, 'no_such_trip', 'You have no trip with that id.', { parameter: 'id' });
      const { ownerId, memberIds } = members;
      const all = [
        { id: ownerId, role: 'owner' as const, sortKey: '0' },
        ...memberIds.sort().map((id) => ({ id, role: 'member' as const, sortKey: `1${id}` })),
      ];
      const { items, meta } = await readPage(
        query,
        async (after, limit) => all.filter(({ sortKey }) => sortKey > after).slice(0, limit),
        ({ sortKey }) => sortKey,
      );
      const users = await Promise.all(items.map(({ id }) => store.findBy('id', id)));
      const data = items.flatMap(({ id, role }, index) => {
        const name = users[index]?.displayName ?? users[index]?.email;
        return name ? { id, type: 'trip_member' as const, attributes: { name, role } } : [];
      });
      return { data, meta };
    },
  });
};
