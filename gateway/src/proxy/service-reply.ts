import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyReply } from 'fastify';

/** A service's whole reply. */
export interface ServiceReply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

export function sendServiceReply(
  reply: FastifyReply,
  { status, headers, body }: ServiceReply,
  cacheControl?: string,
): FastifyReply {
  const variesBy = reply.getHeader('vary');
  reply
    .code(status)
    .headers(headers)
    .header('vary', variesBy ? `${variesBy}, Accept` : 'Accept');
  if (cacheControl) reply.header('cache-control', cacheControl);
  return reply.send(body.length > 0 ? body : undefined);
}
