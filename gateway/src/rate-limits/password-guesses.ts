import { createHash } from 'node:crypto';
import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyRequest } from 'fastify';
import fp from 'fastify-plugin';
import { addRouteHook, onPublicRoute } from '../proxy/route-hooks.ts';
import { addressKey } from './client-address.ts';
import { createPolicy } from './policy.ts';
import type { RateLimitOptions } from './rate-limits.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The keys under which this request was counted as a password guess. */
    passwordGuess: { account: string; address: string } | null;
  }
}

const MAX_WRONG_GUESSES = { perAccountAndAddress: 10, perAddress: 30 };
/** A wrong password gets a 401 or a 403. A caller who hangs up, a 499, may have guessed wrongly too. */
const COUNTED_STATUSES = [401, 403, 499];

/** The email whose password a request tries, if it tries one. */
function accountTried(
  { body, caller }: FastifyRequest,
  { passwordField, access }: PublicRoute,
): string | undefined {
  const fields = Object(body) as Record<string, unknown>;
  if (!passwordField || fields[passwordField] === undefined) return undefined;
  const email = access === 'anyone' ? fields.email : caller?.email;
  return typeof email === 'string' ? normaliseEmail(email) : undefined;
}

/** Limits wrong passwords. A guess is counted first and refunded if right, so that parallel guesses cannot slip past. */
export const passwordGuessLimits = fp<RateLimitOptions>(async (app, { trustProxy, redis }) => {
  // There is no count for an account alone: with one, anybody could lock the owner out.
  const byAccount = createPolicy(
    'account-guesses',
    MAX_WRONG_GUESSES.perAccountAndAddress,
    'wrong passwords for an account',
    redis,
  );
  const byAddress = createPolicy('address-guesses', MAX_WRONG_GUESSES.perAddress, 'wrong passwords', redis);
  app.decorateRequest('passwordGuess', null);

  onPublicRoute(app, (contract, options) => {
    if (!contract.passwordField) return;

    addRouteHook(options, 'preHandler', async (request) => {
      const email = accountTried(request, contract);
      if (email === undefined) return;
      const address = addressKey(request.raw, trustProxy);
      const account = `${address} ${createHash('sha256').update(email).digest('base64url')}`;
      await byAccount.consume(account);
      await byAddress.consume(address).catch(async (refusal: unknown) => {
        await byAccount.refund(account);
        throw refusal;
      });
      request.passwordGuess = { account, address };
    });

    addRouteHook(options, 'onSend', async ({ passwordGuess: guess }, { statusCode }) => {
      if (guess && !COUNTED_STATUSES.includes(statusCode))
        await Promise.all([byAccount.refund(guess.account), byAddress.refund(guess.address)]);
    });
  });
});
