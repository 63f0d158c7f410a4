import type { Identity } from '@sweater-weather/contracts/pass';
import type { CallReply, CallRequest, InternalCall, PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import type { Static, TSchema } from 'typebox';
import { type CallService, callerFor, type Transport } from '../calls/call-service.ts';
import { BUDGET_HEADER, budgetOf, DEFAULT_BUDGET_MS, type Deadline, deadlineIn } from '../deadline.ts';
import { ApiError, apiError } from '../errors.ts';
import { jsonValidator } from '../validation.ts';
import { acceptXmlBodies } from './bodies.ts';
import { inputProblems } from './input-problems.ts';
import { otherFormatAskedFor } from './media-type.ts';
import { requirePass } from './passes.ts';
import { type RouteInput, readInput } from './read-input.ts';
import { createServer, REQUEST_ID_HEADER, type ServerBasics } from './server.ts';

export interface ServiceBasics extends ServerBasics {
  /** The way to other services, for one that calls any. */
  transport?: Transport;
  /** Rejects while something that the service cannot work without is out of reach. */
  checkReady?: () => Promise<unknown>;
}

export interface RequestContext {
  call: CallService;
  deadline: Deadline;
}

export type PublicRequest<Route extends PublicRoute> = RouteInput<Route> &
  RequestContext & {
    user: Route['access'] extends 'anyone' ? null : Identity;
    publicUrl: string;
    reply: FastifyReply;
  };

export type PublicReply<Route extends PublicRoute> = Route['reply'] extends TSchema
  ? Static<Route['reply']>
  : unknown;

/** How a route reads and writes the formats that its contract lists beside JSON. */
interface Formats<Route extends PublicRoute> {
  readXml?: (text: string) => unknown;
  write?: Record<NonNullable<Route['otherFormats']>[number], (document: PublicReply<Route>) => string>;
}

/** A Fastify app whose routes are typed, checked and guarded by their contracts. */
export interface Service {
  app: FastifyInstance;
  route<Route extends PublicRoute>(
    route: Route,
    handle: (request: PublicRequest<Route>) => Promise<PublicReply<Route>>,
    formats?: Formats<Route>,
  ): void;
  answer<Call extends InternalCall>(
    contract: Call,
    handle: (request: CallRequest<Call>, context: RequestContext) => Promise<CallReply<Call>>,
  ): void;
}

export function createService(basics: ServiceBasics): Service {
  const app = createServer(basics, { requestIdHeader: REQUEST_ID_HEADER });

  function contextOf(request: FastifyRequest, budgetMs: number): RequestContext {
    const deadline = deadlineIn(budgetMs, request.log);
    return { deadline, call: callerFor(request, basics.transport, deadline) };
  }

  app.get('/ready', async () => {
    await basics.checkReady?.().catch(() => {
      throw apiError(503, 'not_ready', 'The database cannot be reached.');
    });
    return { status: 'ready' };
  });

  return {
    app,

    route(route, handle, { readXml, write } = {}) {
      const options: RouteOptions = {
        method: route.method,
        url: route.path,
        // The reply's schema also strips whatever the contract does not declare.
        schema: route.reply ? { response: { [route.status]: route.reply } } : {},
        async handler(request, reply) {
          const { user, publicUrl } = requirePass(request, 'public');
          if (route.access !== 'anyone' && !user)
            throw apiError(401, 'missing_credential', 'Send your API key.');
          if (readXml && request.xml !== undefined) request.body = readXml(request.xml);

          // A handler whose reply may be reused says so itself.
          reply.code(route.status).header('cache-control', 'no-store');
          const context = {
            ...readInput(route, request),
            ...contextOf(request, budgetOf(route)),
            user,
            publicUrl,
            reply,
          };
          const document = await handle(context as PublicRequest<typeof route>);

          const format = otherFormatAskedFor(request.headers.accept, route.otherFormats);
          const writeAs = format && write?.[format as keyof typeof write];
          return writeAs
            ? reply.type(`${format}; charset=utf-8`).send(writeAs(document))
            : reply.send(document);
        },
      };
      app.register(async (scope) => {
        if (route.takesXml) acceptXmlBodies(scope);
        scope.route(options);
      });
    },

    answer(contract, handle) {
      app.post(contract.path, async (request) => {
        requirePass(request, 'internal');
        const isValid = jsonValidator(contract.request);
        if (!isValid(request.body)) throw new ApiError(inputProblems(isValid.errors ?? [], 'body'));
        const budgetMs = Number(request.headers[BUDGET_HEADER] ?? DEFAULT_BUDGET_MS);
        return handle(request.body as CallRequest<typeof contract>, contextOf(request, budgetMs));
      });
    },
  };
}
