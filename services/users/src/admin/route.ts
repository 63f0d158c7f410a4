import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import * as contracts from '@sweater-weather/contracts/public/admin';
import type { Identity } from '@sweater-weather/contracts/service-token';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { readPage } from '@sweater-weather/platform/server/paging';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Accounts } from '../accounts/accounts.ts';
import type { User } from '../store/user-store.ts';

function show({ id, email, role, isDisabled, createdAt }: User): contracts.ManagedUser {
  return {
    id,
    type: 'user',
    attributes: { email, role, disabled: isDisabled, created_at: new Date(createdAt).toISOString() },
  };
}

interface Options {
  accounts: Accounts;
}

export const adminRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { accounts }) => {
  const { store, deleteAccount } = accounts;

  async function find(id: string): Promise<User> {
    const user = await store.findBy('id', id);
    if (!user) throw apiError(404, 'no_such_user', 'There is no user with that id.', { parameter: 'id' });
    return user;
  }

  // Otherwise this would be a way to delete an account without its password, or to lock out the last administrator.
  function findOther(id: string, administrator: Identity): Promise<User> {
    if (id === administrator.id)
      throw apiError(403, 'own_account', 'Change your own account at /api/v1/users/me.');
    return find(id);
  }

  app.route({
    ...publicRouteOptions(contracts.listUsers),
    handler: async ({ query }) => {
      const { items, meta } = await readPage(query, store.listByEmail, ({ email }) => email);
      return { data: items.map(show), meta };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.getUser),
    handler: async ({ params }) => ({ data: show(await find(params.id)) }),
  });

  app.route({
    ...publicRouteOptions(contracts.changeUser),
    handler: async ({ params, body, user }) => {
      const { id } = await findOther(params.id, user);
      await store.update({ id }, { isDisabled: body.disabled });
      if (body.disabled) await store.deleteSessionsOf(id);
      return { data: show(await find(id)) };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.deleteUser),
    handler: async ({ params, user }) => {
      await deleteAccount((await findOther(params.id, user)).id);
    },
  });
};
