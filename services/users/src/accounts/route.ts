import * as contracts from '@sweater-weather/contracts/public/accounts';
import type { PublicRequest, Service } from '@sweater-weather/platform/http/service';
import { endedCookie } from '../credentials/sessions.ts';
import type { User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';
import { callersAccount, passChallenge } from './challenge.ts';
import { changeProfile, replaceApiKey } from './change-profile.ts';
import { logIn } from './log-in.ts';
import { signUp } from './sign-up.ts';

type Browser = Pick<PublicRequest<typeof contracts.logIn>, 'reply' | 'publicUrl'>;

export function accountRoutes(service: Service, accounts: Accounts): void {
  const { store, apiKeys, sessions } = accounts;

  function showKey(user: User): contracts.UserKeyDocument {
    return {
      data: { id: user.id, type: 'user', attributes: { email: user.email, api_key: apiKeys.reveal(user) } },
    };
  }

  function showProfile(user: User): contracts.ProfileDocument {
    const { data } = showKey(user);
    const more = { units: user.units, role: user.role, created_at: new Date(user.createdAt).toISOString() };
    return { data: { ...data, attributes: { ...data.attributes, ...more } } };
  }

  async function welcome(user: User, { reply, publicUrl }: Browser): Promise<contracts.UserKeyDocument> {
    const document = showKey(user);
    reply.header('set-cookie', await sessions.start(user, publicUrl));
    return document;
  }

  service.route(contracts.signUp, async (request) => welcome(await signUp(accounts, request.body), request));
  service.route(contracts.logIn, async (request) => welcome(await logIn(accounts, request.body), request));

  service.route(contracts.logOut, async ({ user, reply, publicUrl }) => {
    if (user.sessionId) await store.deleteSession(user.sessionId);
    reply.header('set-cookie', endedCookie(publicUrl));
  });

  service.route(contracts.getProfile, async ({ user }) =>
    showProfile(await callersAccount(accounts, user.id)),
  );
  service.route(contracts.changeProfile, async ({ user, body }) =>
    showProfile(await changeProfile(accounts, user, body)),
  );
  service.route(contracts.replaceApiKey, async ({ user, body }) =>
    showKey(await replaceApiKey(accounts, user, body.password_challenge)),
  );

  service.route(contracts.deleteAccount, async ({ user, body, reply, publicUrl }) => {
    await passChallenge(accounts, await callersAccount(accounts, user.id), body.password_challenge);
    await accounts.deleteAccount(user.id);
    reply.header('set-cookie', endedCookie(publicUrl));
  });
}
