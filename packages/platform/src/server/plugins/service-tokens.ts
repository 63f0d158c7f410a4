import fastifyJwt from '@fastify/jwt';
import type { Identity, ServiceToken } from '@sweater-weather/contracts/service-token';
import fp from 'fastify-plugin';
import { LRUCache } from 'lru-cache';
import { deriveKey } from '../../runtime/keys.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** The `Authorization` header for a call to a service. */
    signServiceToken(claims: ServiceToken): string;
    /** The claims in such a header, or undefined if it is missing, forged or expired. */
    verifyServiceToken(header: string | undefined): ServiceToken | undefined;
  }
}

declare module '@fastify/jwt' {
  interface FastifyJWT {
    /** `request.user`: the caller of a route that needs a credential. */
    user: Identity;
  }
}

const LIFETIME_SECONDS = 60;
// A token is reused, to save signing one for every request. The rest of its lifetime allows for clock skew.
const REUSE_MS = 10_000;
const SCHEME = 'Bearer ';

/** The short-lived JWTs with which our servers authenticate to each other. */
export const serviceTokens = fp<{ appSecret: string }>(async (app, { appSecret }) => {
  await app.register(fastifyJwt, {
    // Releases that run side by side must derive the same key, so this label cannot change.
    secret: deriveKey(appSecret, 'service pass'),
    sign: { algorithm: 'HS256', expiresIn: `${LIFETIME_SECONDS}s` },
    verify: { algorithms: ['HS256'], requiredClaims: ['exp'], cache: true },
  });

  const headers = new LRUCache<string, string>({
    max: 10_000,
    ttl: REUSE_MS,
    memoMethod: (claims) => SCHEME + app.jwt.sign(JSON.parse(claims)),
  });
  app.decorate('signServiceToken', (claims) => headers.memo(JSON.stringify(claims)));
  app.decorate('verifyServiceToken', (header = '') => {
    try {
      return app.jwt.verify<ServiceToken>(header.slice(SCHEME.length));
    } catch {
      return undefined;
    }
  });
});
