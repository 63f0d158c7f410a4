import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import * as contracts from '@sweater-weather/contracts/public/accounts';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { FastifyReply } from 'fastify';
import { endedCookie } from '../credentials/sessions.ts';
import { isConfirmed, type User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';
import { callersAccount, verifyPassword } from './challenge.ts';
import { changeProfile, replaceApiKey } from './change-profile.ts';
import { logIn } from './log-in.ts';
import { signUp } from './sign-up.ts';

interface Options {
  accounts: Accounts;
}

export const accountRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { accounts }) => {
  const { store, apiKeys, sessions } = accounts;

  function showKey(user: User): contracts.UserKeyDocument {
    return {
      data: { id: user.id, type: 'user', attributes: { email: user.email, api_key: apiKeys.reveal(user) } },
    };
  }

  function showProfile(user: User): contracts.ProfileDocument {
    const { data } = showKey(user);
    const more = {
      email_confirmed: isConfirmed(user),
      display_name: user.displayName,
      lang: user.language,
      units: user.units,
      role: user.role,
      created_at: new Date(user.createdAt).toISOString(),
    };
    return { data: { ...data, attributes: { ...data.attributes, ...more } } };
  }

  async function startSession(user: User, reply: FastifyReply): Promise<contracts.UserKeyDocument> {
    const document = showKey(user);
    reply.header('set-cookie', await sessions.start(user, reply.request.publicUrl));
    return document;
  }

  app.route({
    ...publicRouteOptions(contracts.signUp),
    handler: async ({ body }, reply) => startSession(await signUp(accounts, body), reply),
  });
  app.route({
    ...publicRouteOptions(contracts.logIn),
    handler: async ({ body }, reply) => startSession(await logIn(accounts, body), reply),
  });

  app.route({
    ...publicRouteOptions(contracts.logOut),
    handler: async ({ user, publicUrl }, reply) => {
      if (user.sessionId) await store.deleteSession(user.sessionId);
      reply.header('set-cookie', endedCookie(publicUrl));
    },
  });

  app.route({
    ...publicRouteOptions(contracts.getProfile),
    handler: async ({ user }) => showProfile(await callersAccount(accounts, user.id)),
  });
  app.route({
    ...publicRouteOptions(contracts.changeProfile),
    handler: async ({ user, body }) => showProfile(await changeProfile(accounts, user, body)),
  });
  app.route({
    ...publicRouteOptions(contracts.replaceApiKey),
    handler: async ({ user, body }) => showKey(await replaceApiKey(accounts, user, body.password_challenge)),
  });

  app.route({
    ...publicRouteOptions(contracts.deleteAccount),
    handler: async ({ user, body, publicUrl }, reply) => {
      await verifyPassword(accounts, await callersAccount(accounts, user.id), body.password_challenge);
      await accounts.deleteAccount(user.id);
      reply.header('set-cookie', endedCookie(publicUrl));
    },
  });
};
