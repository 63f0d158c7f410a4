import fp from 'fastify-plugin';
import type { Logger } from '../../runtime/logger.ts';
import { metrics, requestSeconds } from '../../runtime/metrics.ts';

const HEALTH_CHECKS = ['/health', '/ready'];

/** The path alone: a query string may hold a secret that a caller should not have put there. */
export function pathOf(url: string): string {
  const queryStart = url.indexOf('?');
  return queryStart === -1 ? url : url.slice(0, queryStart);
}

/** One log line and one measurement for each request, with no query, header or body. */
export const requestLog = fp(async (app) => {
  const { part } = (app.log as Logger).bindings();
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime: ms }, done) => {
    const { log, method, url } = request;
    const path = pathOf(url);
    if (metrics.areServed)
      requestSeconds.observe({ part, method, route: request.routeOptions.url ?? 'none', status }, ms / 1000);
    const { contract } = request.routeOptions.config;
    log[HEALTH_CHECKS.includes(path) || (contract && 'isPolled' in contract) ? 'debug' : 'info'](
      { method, path, status, ms: Math.round(ms) },
      'answered',
    );
    done();
  });
});
