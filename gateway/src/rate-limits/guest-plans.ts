import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { FastifyReply, FastifyRequest } from 'fastify';
import fp from 'fastify-plugin';
import type { Redis } from 'ioredis';
import { addRouteHook, onPublicRoute } from '../proxy/route-hooks.ts';
import { addressKey, type TrustProxy } from './client-address.ts';
import { createPolicy } from './policy.ts';

export interface GuestOptions {
  perHour: number;
  trustProxy: TrustProxy;
  redis: Redis | undefined;
}

/** Each address's hourly allowance of plans with no account. It holds even where the other limits are off. */
export const guestPlanLimit = fp<GuestOptions>(async (app, { perHour, trustProxy, redis }) => {
  const policy = createPolicy('guest-plans', perHour, 'plans with no account', redis, 'an hour');
  const counted = new WeakMap<FastifyRequest, string>();

  onPublicRoute(app, ({ rateLimit }, options) => {
    if (rateLimit !== 'guest') return;
    addRouteHook(options, 'preHandler', async (request: FastifyRequest, reply: FastifyReply) => {
      if (perHour === 0)
        throw apiError(
          403,
          'guests_refused',
          'This server plans only for accounts. Use /trip_plans with a key.',
        );
      const key = addressKey(request.raw, trustProxy);
      reply.headers(await policy.consume(key));
      counted.set(request, key);
    });
    // A misspelt town, or a failure of ours, gave the guest no plan.
    addRouteHook(options, 'onSend', async (request, { statusCode }) => {
      const key = counted.get(request);
      if (key && statusCode >= 400) await policy.refund(key);
    });
  });
});
