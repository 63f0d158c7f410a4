import type { CallReply, CallRequest, InternalCall } from '@sweater-weather/contracts/route';
import type { FastifyRequest } from 'fastify';
import { type Deadline, HOP_MARGIN_MS, TIMEOUT_HEADER } from '../runtime/deadline.ts';
import { PRIORITY_HEADER, REQUESTER_HEADER, requesterOf } from '../runtime/requester.ts';
import { REQUEST_ID_HEADER } from './base-app.ts';

export type CallService = <Call extends InternalCall>(
  contract: Call,
  request: CallRequest<Call>,
  /** To give this call less than the request's whole time. */
  maxMs?: number,
) => Promise<CallReply<Call>>;

/** Carries a call to the service that its contract names: HTTP in the product, a fake in a service's tests. */
export type Transport = (
  contract: InternalCall,
  request: unknown,
  options: { headers: Record<string, string>; timeoutMs: number; signal?: AbortSignal | undefined },
) => Promise<unknown>;

/** Calls other services on behalf of one request, passing on its id, requester, deadline and cancellation. */
export function serviceCaller(
  request: Pick<FastifyRequest, 'server' | 'id'>,
  transport: Transport | undefined,
  deadline: Deadline,
): CallService {
  return async (contract, body, maxMs = Infinity) => {
    if (!transport)
      throw new Error(`This server was built with no way to reach the ${contract.service} service`);
    const timeoutMs = Math.min(deadline.msLeft(), maxMs);
    const requester = requesterOf(deadline.signal);
    const headers = {
      ...(requester && { [PRIORITY_HEADER]: requester.priority }),
      ...(requester?.id && { [REQUESTER_HEADER]: requester.id }),
      authorization: request.server.signServiceToken({ scope: 'internal' }),
      [REQUEST_ID_HEADER]: request.id,
      [TIMEOUT_HEADER]: String(timeoutMs),
    };
    const reply = await transport(contract, body, {
      headers,
      timeoutMs: timeoutMs + HOP_MARGIN_MS,
      signal: deadline.signal,
    });
    return reply as CallReply<typeof contract>;
  };
}
