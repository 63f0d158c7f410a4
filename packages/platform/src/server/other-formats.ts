import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import type { FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

/** A `preSerialization` hook that writes a successful reply in another format, where `Accept` prefers that to JSON. */
export function offerFormats<Document>(
  serializers: Record<string, (document: Document, request: FastifyRequest) => string>,
): (request: FastifyRequest, reply: FastifyReply, document: unknown) => Promise<unknown> {
  const offered = ['application/json', JSON_API_TYPE, ...Object.keys(serializers)];
  return async (request, reply, document) => {
    const { accept } = request.headers;
    const format = new Negotiator({ headers: { accept } }).mediaType(offered) ?? '';
    const serializer = serializers[format];
    if (serializer && reply.statusCode < 400)
      reply.type(`${format}; charset=utf-8`).serializer((sent: Document) => serializer(sent, request));
    return document;
  };
}
