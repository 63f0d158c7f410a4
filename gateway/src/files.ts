import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const DOCS_POLICY =
  "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** The weather icons, and the page at /docs. */
export function serveFiles(app: FastifyInstance): void {
  const root = fileURLToPath(new URL('../generated/public', import.meta.url));
  app.register(fastifyStatic, { root, wildcard: false, index: false, maxAge: '1d' });
  app.get('/docs', (_request, reply) =>
    reply.header('content-security-policy', DOCS_POLICY).sendFile('docs/index.html', { maxAge: 0 }),
  );
}
