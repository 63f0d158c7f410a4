import type { FastifyInstance } from 'fastify';
import type { Environment } from './settings.ts';

export interface PartContext {
  environment: Environment;
  clock: () => number;
}

/** Reads a part's settings, opens what it needs and builds its app, which is not yet listening. */
export type CreatePart = (context: PartContext) => Promise<FastifyInstance>;
