import fastifyCors from '@fastify/cors';
import fp from 'fastify-plugin';

const EXPOSED_HEADERS = [
  'age',
  'link',
  'location',
  'ratelimit',
  'ratelimit-policy',
  'retry-after',
  'x-data-source',
  'x-data-stale',
  'x-location-warning',
  'x-resolved-location',
  'x-request-id',
];

/** With no list of origins, any site may call the API, but never with a visitor's cookies. */
export const cors = fp<{ origins: string[] }>(async (app, { origins }) => {
  await app.register(fastifyCors, {
    ...(origins.length > 0 ? { origin: origins, credentials: true } : { origin: '*' }),
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: EXPOSED_HEADERS.join(', '),
    maxAge: 3600,
    strictPreflight: false,
  });
});
