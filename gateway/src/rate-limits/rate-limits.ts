import type { RateLimitGroup } from '@sweater-weather/contracts/route';
import type { FastifyReply, FastifyRequest } from 'fastify';
import fp from 'fastify-plugin';
import type { Redis } from 'ioredis';
import { addRouteHook, earliestStage, onPublicRoute } from '../proxy/route-hooks.ts';
import { addressKey, type TrustProxy } from './client-address.ts';
import { createPolicy, type Policy } from './policy.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The account or address that the request counts against. Undefined where limits are off. */
    limitKey: string | undefined;
  }
}

export interface RateLimitOptions {
  perMinute: number;
  trustProxy: TrustProxy;
  redis: Redis | undefined;
}

/** Each group's limit is RATE_LIMIT_PER_MINUTE divided by this. */
const DIVISORS: Record<RateLimitGroup, number> = {
  general: 1,
  'log-in': 10,
  'sign-up': 10,
  heavy: 10,
  guest: 10,
  mail: 60,
};
/** An account is free to make, so these groups count by address, whoever is calling. */
const BY_ADDRESS: RateLimitGroup[] = ['log-in', 'sign-up', 'mail', 'guest'];

/** Counts each request against its account, or against its address if it has no valid credential. */
export const rateLimits = fp<RateLimitOptions>(async (app, { perMinute, trustProxy, redis }) => {
  const policies = Object.fromEntries(
    Object.entries(DIVISORS).map(([group, divisor]) => [
      group,
      createPolicy(group, Math.ceil(perMinute / divisor), 'requests of this kind', redis),
    ]),
  ) as Record<RateLimitGroup, Policy>;

  app.decorateRequest('limitKey');
  onPublicRoute(app, (contract, options) => {
    const group = contract.rateLimit ?? 'general';
    addRouteHook(options, earliestStage(contract), async (request: FastifyRequest, reply: FastifyReply) => {
      const { caller, raw } = request;
      request.limitKey =
        caller && !BY_ADDRESS.includes(group) ? `user ${caller.id}` : addressKey(raw, trustProxy);
      reply.headers(await policies[group].consume(request.limitKey));
    });
  });
});
