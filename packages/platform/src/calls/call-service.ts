import type { CallReply, CallRequest, InternalCall } from '@sweater-weather/contracts/route';
import type { FastifyRequest } from 'fastify';
import { REQUEST_ID_HEADER } from '../http/server.ts';

export type CallService = <Call extends InternalCall>(
  contract: Call,
  request: CallRequest<Call>,
) => Promise<CallReply<Call>>;

/** Carries a call to the service that its contract names: HTTP in the product, a fake in a service's tests. */
export type Transport = (
  contract: InternalCall,
  request: unknown,
  headers: Record<string, string>,
) => Promise<unknown>;

/** Calls other services on behalf of one request, whose id goes along. */
export function callerFor(request: FastifyRequest, transport: Transport | undefined): CallService {
  return async (contract, body) => {
    if (!transport)
      throw new Error(`This part was built with no way to reach the ${contract.service} service`);
    const headers = {
      authorization: request.server.signPass({ scope: 'internal' }),
      [REQUEST_ID_HEADER]: request.id,
    };
    return (await transport(contract, body, headers)) as CallReply<typeof contract>;
  };
}
