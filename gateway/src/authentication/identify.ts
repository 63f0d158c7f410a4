import { SESSION_COOKIE } from '@sweater-weather/contracts/credentials';
import type { Access, PublicRoute } from '@sweater-weather/contracts/route';
import type { Identity } from '@sweater-weather/contracts/service-token';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { parse as parseCookies } from 'cookie';
import type { FastifyRequest } from 'fastify';
import { offeredKeys, unauthorised } from './api-keys.ts';
import type { IdentityCache } from './identity-cache.ts';
import { isFromOwnOrigin } from './same-origin.ts';

/** Finds who is calling, and throws if they may not use the route. Null is an anonymous caller on an open route. */
export type Identify = (request: FastifyRequest, route: PublicRoute) => Promise<Identity | null>;

const SEND_KEY = 'Send your API key, as api_key in the body or as Authorization: Bearer <key>';

const MISSING: Record<Exclude<Access, 'anyone'>, string> = {
  'api-key': `${SEND_KEY}.`,
  browser: 'There is no log-in cookie, so this browser is logged out already.',
  user: `${SEND_KEY}, or log in.`,
  admin: `${SEND_KEY}, or log in.`,
};

export function createIdentify({ ownerOf }: IdentityCache): Identify {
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

    // CSRF protection: browsers send the cookie with other sites' requests too.
    const mayWrite =
      keyOwner?.id === owner.id || isFromOwnOrigin(request.headers, request.server.publicUrl());
    if (request.method !== 'GET' && !mayWrite) {
      throw apiError(
        403,
        'cross_origin',
        `The log-in cookie does not authorise a write from another origin. ${SEND_KEY}.`,
      );
    }
    return owner;
  }

  return async (request, { access }) => {
    // On an open route a key only gives the caller their own rate limit, so a bad one is ignored.
    if (access === 'anyone') return (await byKey(request).catch(() => null)) ?? null;

    const keyOwner = await byKey(request);
    const needsCookie = access === 'browser' || (!keyOwner && access !== 'api-key');
    const user = needsCookie ? await byCookie(request, keyOwner) : keyOwner;
    if (!user) throw unauthorised('missing_credential', MISSING[access]);
    if (access === 'admin' && user.role !== 'admin')
      throw apiError(403, 'not_an_administrator', 'Only administrators may do this.');
    return user;
  };
}
