import type { FastifyInstance } from 'fastify';
import type { Environment } from '../runtime/settings.ts';

export interface ServerContext {
  environment: Environment;
  clock: () => number;
}

/** Reads a server's settings, opens what it needs and builds its app, which is not yet listening. */
export type CreateServer = (context: ServerContext) => Promise<FastifyInstance>;
