import type { Identity } from '@sweater-weather/contracts/service-token';
import type { Transport } from '@sweater-weather/platform/server/call-service';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import fp from 'fastify-plugin';
import { addRouteHook, earliestStage, onPublicRoute } from '../proxy/route-hooks.ts';
import { createIdentify } from './identify.ts';
import { createIdentityCache } from './identity-cache.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** Null for an anonymous caller, and for one whose credential was refused. */
    caller: Identity | null;
    authenticationError: unknown;
  }
}

/** Finds who is calling. A refusal is only noted here, so that the rate limit counts the request before it is refused. */
export const authentication = fp<{ transport: Transport; clock: () => number }>(
  async (app, { transport, clock }) => {
    const identities = createIdentityCache(transport, clock);
    const identify = createIdentify(identities);
    app.decorateRequest('caller', null);
    app.decorateRequest('authenticationError', null);

    onPublicRoute(app, (contract, options) => {
      addRouteHook(
        options,
        earliestStage(contract),
        (request: FastifyRequest, _reply: FastifyReply, done: HookHandlerDoneFunction) => {
          if (contract.access === 'anyone' && !request.headers.authorization) return done();
          identify(request, contract)
            .then(
              (caller) => Object.assign(request, { caller }),
              (authenticationError: unknown) => Object.assign(request, { authenticationError }),
            )
            .then(() => done());
        },
      );
      // After a timeout too, since the change may have been made all the same.
      if (contract.changesCredentials) {
        addRouteHook(options, 'onSend', async ({ authenticationError }, { statusCode }) => {
          if (!authenticationError && statusCode !== 429) identities.clear();
        });
      }
    });
  },
);

/** Refuses the requests that `authentication` could not accept. */
export const requireAuthentication = fp(async (app) => {
  onPublicRoute(app, ({ access }, options) => {
    if (access === 'anyone') return;
    addRouteHook(options, 'preHandler', async ({ authenticationError }) => {
      if (authenticationError) throw authenticationError;
    });
  });
});
