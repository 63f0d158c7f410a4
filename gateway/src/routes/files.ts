import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { ARTWORK_FOLDER } from '@sweater-weather/artwork/files';
import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import { DOCS_FOLDER } from '../docs-folder.ts';

const DOCS_POLICY =
  "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** Each file gets a route of its own at start, so a caller's path is never used to look up a file. */
export function serveFolder(app: FastifyInstance, prefix: string, root: string, maxAge: string): void {
  app.register(fastifyStatic, {
    root,
    prefix,
    maxAge,
    wildcard: false,
    index: false,
    preCompressed: true,
    decorateReply: false,
    globIgnore: ['**/*.gz'],
  });
}

/** The weather icons, the base map, and the page at /docs. */
export const fileRoutes: FastifyPluginAsync = async (app) => {
  for (const name of ['icons', 'basemap']) serveFolder(app, `/${name}/`, join(ARTWORK_FOLDER, name), '1d');
  serveFolder(app, '/docs/', DOCS_FOLDER, '1d');

  const page = readFileSync(join(DOCS_FOLDER, 'index.html'));
  app.get('/docs', (_request, reply) =>
    reply.header('content-security-policy', DOCS_POLICY).type('text/html; charset=utf-8').send(page),
  );
};
