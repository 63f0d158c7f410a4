import * as contracts from '@sweater-weather/contracts/public/accounts';
import type { Service } from '@sweater-weather/platform/http/service';
import type { FastifyReply } from 'fastify';
import type { User } from '../store/user-store.ts';
import type { Accounts } from './accounts.ts';
import { logIn } from './log-in.ts';
import { signUp } from './sign-up.ts';

export function accountRoutes(service: Service, accounts: Accounts): void {
  function showWithKey(user: User, reply: FastifyReply): contracts.UserKeyDocument {
    reply.header('cache-control', 'no-store');
    const attributes = { email: user.email, api_key: accounts.apiKeys.reveal(user) };
    return { data: { id: user.id, type: 'user', attributes } };
  }

  service.route(contracts.signUp, async ({ body, reply }) =>
    showWithKey(await signUp(accounts, body), reply),
  );
  service.route(contracts.logIn, async ({ body, reply }) => showWithKey(await logIn(accounts, body), reply));
}
