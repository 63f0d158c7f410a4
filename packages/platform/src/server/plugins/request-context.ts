import fp from 'fastify-plugin';
import {
  DEFAULT_TIMEOUT_MS,
  type Deadline,
  deadlineIn,
  TIMEOUT_HEADER,
  timeoutOf,
} from '../../runtime/deadline.ts';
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
    request.deadline = deadlineIn(timeoutMs, { log: request.log, signal: hangUpSignal(reply) });
    request.call = serviceCaller(request, transport, request.deadline);
  });
});
