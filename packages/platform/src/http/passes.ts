import fastifyJwt from '@fastify/jwt';
import type { Pass } from '@sweater-weather/contracts/pass';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { apiError } from '../errors.ts';
import { deriveKey } from '../keys.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** The `Authorization` header that proves a pass to a service. */
    signPass(pass: Pass): string;
  }
}

const LIFETIME_SECONDS = 60;
// Signing for every request is needless work; the rest of the lifetime allows for clocks that differ.
const REUSE_MS = 10_000;
const SCHEME = 'Bearer ';

export function registerPasses(app: FastifyInstance, appSecret: string): void {
  app.register(fastifyJwt, {
    secret: deriveKey(appSecret, 'service pass'),
    sign: { algorithm: 'HS256', expiresIn: `${LIFETIME_SECONDS}s` },
    verify: { algorithms: ['HS256'], requiredClaims: ['exp'], cache: true },
  });

  const recent = new LRUCache<string, string>({
    max: 10_000,
    ttl: REUSE_MS,
    memoMethod: (claims) => SCHEME + app.jwt.sign(JSON.parse(claims)),
  });
  app.decorate('signPass', (pass: Pass) => recent.memo(JSON.stringify(pass)));
}

function verify(request: FastifyRequest): Pass | undefined {
  try {
    return request.server.jwt.verify<Pass>(request.headers.authorization?.slice(SCHEME.length) ?? '');
  } catch {
    return undefined;
  }
}

export function requirePass<Scope extends Pass['scope']>(
  request: FastifyRequest,
  scope: Scope,
): Extract<Pass, { scope: Scope }> {
  const pass = verify(request);
  if (pass?.scope === scope) return pass as Extract<Pass, { scope: Scope }>;
  // Not a 401: through the gateway this means that the parts disagree, never that the caller's key is wrong.
  throw apiError(
    502,
    'bad_service_pass',
    'This service answers only parts that share its APP_SECRET. Call the gateway.',
  );
}
