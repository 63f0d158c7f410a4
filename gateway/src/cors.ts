import fastifyCors from '@fastify/cors';
import type { FastifyInstance } from 'fastify';

const EXPOSED_HEADERS = [
  'age',
  'link',
  'x-data-source',
  'x-data-stale',
  'x-resolved-location',
  'x-request-id',
];

/** What every reply carries while no origins are listed. */
export const ANY_ORIGIN_HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': EXPOSED_HEADERS.join(', '),
};

/** With no list, any site may call the API, but never with a visitor's cookies. */
export function allowOrigins(app: FastifyInstance, origins: string[]): void {
  app.register(fastifyCors, {
    ...(origins.length > 0 ? { origin: origins, credentials: true } : { origin: '*' }),
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: 3600,
    strictPreflight: false,
  });
}
