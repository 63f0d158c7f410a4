import fp from 'fastify-plugin';
import {
  DEFAULT_TIMEOUT_MS,
  type Deadline,
  deadlineIn,
  TIMEOUT_HEADER,
  timeoutOf,
} from '../../runtime/deadline.ts';
import { assignRequester, PRIORITIES, PRIORITY_HEADER, REQUESTER_HEADER } from '../../runtime/requester.ts';
import { type CallService, serviceCaller, type Transport } from '../call-service.ts';
import { hangUpSignal } from '../hang-up.ts';

declare module 'fastify' {
  interface FastifyRequest {
    deadline: Deadline;
    /** Calls another service, passing on this request's id, deadline and cancellation. */
    call: CallService;
  }
}

/** Gives each request to a service its deadline, and its way to call other services. */
export const requestContext = fp<{ transport: Transport | undefined }>(async (app, { transport }) => {
  app.decorateRequest('deadline');
  app.decorateRequest('call');

  app.addHook('preHandler', async (request, reply) => {
    const { contract } = request.routeOptions.config;
    if (!contract) return;
    const timeoutMs =
      'access' in contract
        ? timeoutOf(contract)
        : Number(request.headers[TIMEOUT_HEADER] ?? DEFAULT_TIMEOUT_MS);
    const signal = hangUpSignal(reply);
    request.deadline = deadlineIn(timeoutMs, { log: request.log, signal });
    assignRequester(signal, {
      id: request.headers[REQUESTER_HEADER]?.toString(),
      priority: PRIORITIES.find((priority) => priority === request.headers[PRIORITY_HEADER]) ?? 'single',
      msLeft: request.deadline.msLeft,
    });
    request.call = serviceCaller(request, transport, request.deadline);
  });
});
