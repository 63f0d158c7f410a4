import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyReply } from 'fastify';

/** A service's whole reply. */
export interface ServiceReply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

export function sendServiceReply(reply: FastifyReply, { status, headers, body }: ServiceReply): FastifyReply {
  const varies = [reply.getHeader('vary'), 'Accept'].filter(Boolean).join(', ');
  return reply
    .code(status)
    .headers(headers)
    .header('vary', varies)
    .send(body.length > 0 ? body : undefined);
}
