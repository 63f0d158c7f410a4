import { SESSION_COOKIE } from '@sweater-weather/contracts/credentials';
import type { Identity } from '@sweater-weather/contracts/pass';
import type { Access, PublicRoute } from '@sweater-weather/contracts/route';
import { apiError } from '@sweater-weather/platform/errors';
import { parse as parseCookies } from 'cookie';
import type { FastifyRequest } from 'fastify';
import type { Identities } from './identities.ts';
import { offeredKeys, unauthorised } from './offered-keys.ts';
import { isFromOwnOrigin } from './same-origin.ts';

export interface Credentials {
  /** Who is calling. It throws where they may not go on, and is null for a stranger on a route open to anyone. */
  identify(request: FastifyRequest, route: PublicRoute): Promise<Identity | null>;
  forgetAll(): void;
}

const SEND_KEY = 'Send your API key, as api_key in the body or as Authorization: Bearer <key>';

const MISSING: Record<Exclude<Access, 'anyone'>, string> = {
  'api-key': `${SEND_KEY}.`,
  browser: 'There is no log-in cookie, so this browser is logged out already.',
  user: `${SEND_KEY}, or log in.`,
  admin: `${SEND_KEY}, or log in.`,
};

export function createCredentials({ ownerOf, forgetAll }: Identities, publicUrl: () => string): Credentials {
  async function byKey(request: FastifyRequest): Promise<Identity | undefined> {
    const [secret, otherKey] = offeredKeys(request);
    if (secret === undefined) return undefined;
    if (otherKey !== undefined)
      throw unauthorised('wrong_api_key', 'The body and the header hold different keys. Send one.');
    const owner = await ownerOf({ kind: 'api-key', secret }, request);
    if (!owner) throw unauthorised('wrong_api_key', 'The API key is not valid. Log in to get yours.');
    return owner;
  }

  async function byCookie(
    request: FastifyRequest,
    keyOwner: Identity | undefined,
  ): Promise<Identity | undefined> {
    const secret = parseCookies(request.headers.cookie ?? '')[SESSION_COOKIE];
    if (!secret) return undefined;
    const owner = await ownerOf({ kind: 'cookie', secret }, request);
    if (!owner) throw unauthorised('log_in_ended', 'This log-in has ended. Log in again.');

    const mayWrite = keyOwner?.id === owner.id || isFromOwnOrigin(request.headers, publicUrl());
    if (request.method !== 'GET' && !mayWrite) {
      throw apiError(
        403,
        'cross_origin',
        `The log-in cookie does not authorise a write from another origin. ${SEND_KEY}.`,
      );
    }
    return owner;
  }

  return {
    forgetAll,

    async identify(request, { access }) {
      // Here a key only earns its own rate limit, so nothing that is wrong with it matters.
      if (access === 'anyone')
        return (request.headers.authorization && (await byKey(request).catch(() => null))) || null;

      const keyOwner = await byKey(request);
      const needsCookie = access === 'browser' || (!keyOwner && access !== 'api-key');
      const user = needsCookie ? await byCookie(request, keyOwner) : keyOwner;
      if (!user) throw unauthorised('missing_credential', MISSING[access]);
      if (access === 'admin' && user.role !== 'admin')
        throw apiError(403, 'not_an_administrator', 'Only administrators may do this.');
      return user;
    },
  };
}
