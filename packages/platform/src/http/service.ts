import type { Identity } from '@sweater-weather/contracts/pass';
import type { CallReply, CallRequest, InternalCall, PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Static, TSchema } from 'typebox';
import { type CallService, callerFor, type Transport } from '../calls/call-service.ts';
import { ApiError, apiError } from '../errors.ts';
import { jsonValidator } from '../validation.ts';
import { inputProblems } from './input-problems.ts';
import { requirePass } from './passes.ts';
import { type RouteInput, readInput } from './read-input.ts';
import { createServer, REQUEST_ID_HEADER, type ServerBasics } from './server.ts';

export interface ServiceBasics extends ServerBasics {
  /** The way to other services, for one that calls any. */
  transport?: Transport;
  /** Rejects while something that the service cannot work without is out of reach. */
  checkReady?: () => Promise<unknown>;
}

export type PublicRequest<Route extends PublicRoute> = RouteInput<Route> & {
  user: Route['access'] extends 'anyone' ? null : Identity;
  publicUrl: string;
  call: CallService;
  reply: FastifyReply;
};

type PublicReply<Route extends PublicRoute> = Route['reply'] extends TSchema
  ? Static<Route['reply']>
  : undefined;

/** A Fastify app whose routes are typed, checked and guarded by their contracts. */
export interface Service {
  app: FastifyInstance;
  route<Route extends PublicRoute>(
    route: Route,
    handle: (request: PublicRequest<Route>) => Promise<PublicReply<Route>>,
  ): void;
  answer<Call extends InternalCall>(
    contract: Call,
    handle: (request: CallRequest<Call>, call: CallService) => Promise<CallReply<Call>>,
  ): void;
}

export function createService(basics: ServiceBasics): Service {
  const app = createServer(basics, { requestIdHeader: REQUEST_ID_HEADER });

  app.addHook('onResponse', (request, reply, done) => {
    request.log.debug(
      { route: request.routeOptions.url, status: reply.statusCode, ms: reply.elapsedTime },
      'answered',
    );
    done();
  });

  app.get('/ready', async () => {
    await basics.checkReady?.().catch(() => {
      throw apiError(503, 'not_ready', 'The database cannot be reached.');
    });
    return { status: 'ready' };
  });

  return {
    app,

    route(route, handle) {
      app.route({
        method: route.method,
        url: route.path,
        // The reply's schema also strips whatever the contract does not declare.
        schema: route.reply ? { response: { [route.status]: route.reply } } : {},
        async handler(request, reply) {
          const { user, publicUrl } = requirePass(request, 'public');
          if (route.access !== 'anyone' && !user)
            throw apiError(401, 'missing_credential', 'Send your API key.');
          const call = callerFor(request, basics.transport);
          reply.code(route.status);
          const context = { ...readInput(route, request), user, publicUrl, call, reply };
          return reply.send(await handle(context as PublicRequest<typeof route>));
        },
      });
    },

    answer(contract, handle) {
      app.post(contract.path, async (request) => {
        requirePass(request, 'internal');
        const isValid = jsonValidator(contract.request);
        if (!isValid(request.body)) throw new ApiError(inputProblems(isValid.errors ?? [], 'body'));
        return handle(request.body as CallRequest<typeof contract>, callerFor(request, basics.transport));
      });
    },
  };
}
