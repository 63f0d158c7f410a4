import Fastify, { type FastifyInstance } from 'fastify';
import { collectDefaultMetrics, register } from 'prom-client';
import { metrics } from '../runtime/metrics.ts';

/** The Prometheus endpoint. It has its own port, so that the public never sees it. */
export function buildMetricsApp(): FastifyInstance {
  metrics.areServed = true;
  collectDefaultMetrics();
  return Fastify().get('/metrics', async (_request, reply) =>
    reply.type(register.contentType).send(await register.metrics()),
  );
}
