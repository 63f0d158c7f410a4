import { checkApiKey } from '@sweater-weather/contracts/internal/users';
import type { Identity } from '@sweater-weather/contracts/pass';
import type { PublicRoute } from '@sweater-weather/contracts/route';
import { callerFor, type Transport } from '@sweater-weather/platform/calls/call-service';
import { deadlineIn } from '@sweater-weather/platform/deadline';
import type { FastifyRequest } from 'fastify';
import { offeredKeys, unauthorised } from './offered-keys.ts';

export interface Credentials {
  /** Who is calling a route that needs to know. It throws where the caller may not go on. */
  identify(request: FastifyRequest, route: PublicRoute): Promise<Identity | null>;
}

const CHECK_BUDGET_MS = 3000;

export function createCredentials(transport: Transport): Credentials {
  return {
    async identify(request, route) {
      if (route.access === 'anyone') return null;

      const [apiKey, otherKey] = offeredKeys(request);
      if (apiKey === undefined) {
        throw unauthorised(
          'missing_credential',
          'Send your API key, as api_key in the body or as Authorization: Bearer <key>.',
        );
      }
      if (otherKey !== undefined)
        throw unauthorised('wrong_api_key', 'The body and the header hold different keys. Send one.');

      const { user } = await callerFor(
        request,
        transport,
        deadlineIn(CHECK_BUDGET_MS),
      )(checkApiKey, { apiKey });
      if (!user) throw unauthorised('wrong_api_key', 'The API key is not valid. Log in to get yours.');
      return user;
    },
  };
}
