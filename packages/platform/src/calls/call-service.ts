import type { CallReply, CallRequest, InternalCall } from '@sweater-weather/contracts/route';
import type { FastifyRequest } from 'fastify';
import { BUDGET_HEADER, type Deadline, HOP_ALLOWANCE_MS } from '../deadline.ts';
import { REQUEST_ID_HEADER } from '../http/server.ts';

export type CallService = <Call extends InternalCall>(
  contract: Call,
  request: CallRequest<Call>,
) => Promise<CallReply<Call>>;

/** Carries a call to the service that its contract names: HTTP in the product, a fake in a service's tests. */
export type Transport = (
  contract: InternalCall,
  request: unknown,
  options: { headers: Record<string, string>; timeoutMs: number },
) => Promise<unknown>;

/** Calls other services on behalf of one request, whose id and deadline go along. */
export function callerFor(
  request: Pick<FastifyRequest, 'server' | 'id'>,
  transport: Transport | undefined,
  deadline: Deadline,
): CallService {
  return async (contract, body) => {
    if (!transport)
      throw new Error(`This part was built with no way to reach the ${contract.service} service`);
    const budgetMs = deadline.msLeft();
    const headers = {
      authorization: request.server.signPass({ scope: 'internal' }),
      [REQUEST_ID_HEADER]: request.id,
      [BUDGET_HEADER]: String(budgetMs),
    };
    const reply = await transport(contract, body, { headers, timeoutMs: budgetMs + HOP_ALLOWANCE_MS });
    return reply as CallReply<typeof contract>;
  };
}
