import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import * as contracts from '@sweater-weather/contracts/public/admin';
import type { Identity } from '@sweater-weather/contracts/service-token';
import { ApiError, apiError } from '@sweater-weather/platform/runtime/errors';
import { readPage } from '@sweater-weather/platform/server/paging';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Static } from 'typebox';
import type { Accounts } from '../accounts/accounts.ts';
import { emailChange } from '../accounts/change-profile.ts';
import { cleanDisplayName } from '../accounts/display-name.ts';
import { emailProblems, emailTakenError } from '../accounts/email.ts';
import { signUp } from '../accounts/sign-up.ts';
import { isConfirmed, type User, type UserChanges } from '../store/user-store.ts';

function show(user: User): contracts.ManagedUser {
  const attributes = {
    email: user.email,
    email_confirmed: isConfirmed(user),
    display_name: user.displayName,
    role: user.role,
    disabled: user.isDisabled,
    created_at: new Date(user.createdAt).toISOString(),
  };
  return { id: user.id, type: 'user', attributes };
}

function changesTo(user: User, form: Static<typeof contracts.changeUser.body>): UserChanges {
  const { disabled, display_name: name } = form;
  if (disabled === undefined && name === undefined && form.email === undefined)
    throw apiError(400, 'missing_field', 'disabled is required, or else email or display_name.', {
      pointer: '/disabled',
    });
  const email = normaliseEmail(form.email ?? user.email);
  const problems = email === user.email ? [] : emailProblems(email);
  if (problems.length > 0) throw new ApiError(problems);
  return {
    ...(email !== user.email && emailChange(user, email)),
    ...(name !== undefined && { displayName: cleanDisplayName(name) }),
    ...(disabled !== undefined && { isDisabled: disabled }),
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
      const containing = cleanDisplayName(query.q ?? null) ?? '';
      const { items, meta } = await readPage(
        query,
        (after, limit) => store.listByEmail(after, limit, containing),
        ({ email }) => email,
      );
      return { data: items.map(show), meta };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.createUser),
    handler: async ({ body, publicUrl }, reply) => {
      const user = await signUp(accounts, body, cleanDisplayName(body.display_name ?? null));
      reply.header('location', `${publicUrl}${contracts.createUser.path}/${user.id}`);
      return { data: show(user) };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.getUser),
    handler: async ({ params }) => ({ data: show(await find(params.id)) }),
  });

  app.route({
    ...publicRouteOptions(contracts.changeUser),
    handler: async ({ params, body, user }) => {
      const other = await findOther(params.id, user);
      const [{ id }, changes] = [other, changesTo(other, body)];
      if (Object.keys(changes).length > 0 && (await store.update({ id }, changes)) === 'duplicate')
        throw emailTakenError();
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
