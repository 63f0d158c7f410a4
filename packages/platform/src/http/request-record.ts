import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { Logger } from '../logger.ts';
import { metrics, requestSeconds } from '../metrics.ts';

interface Answered {
  method: string;
  url: string;
  route: string;
  status: number;
  ms: number;
  /** For a log that is not already the request's own. */
  reqId?: string;
}

const PROBES = ['/health', '/ready'];

/** The path alone: a query string may hold something that a caller should not have put there. */
export function pathOf(url: string): string {
  const queryStart = url.indexOf('?');
  return queryStart === -1 ? url : url.slice(0, queryStart);
}

/** One line and one measurement, with no query, header or body: any of those may hold a secret. */
export function recordAnswer(
  log: FastifyBaseLogger,
  part: string,
  { method, url, route, status, ms, reqId }: Answered,
): void {
  if (metrics.areServed) requestSeconds.observe({ part, method, route, status }, ms / 1000);
  log[PROBES.includes(route) ? 'debug' : 'info'](
    { reqId, method, path: pathOf(url), status, ms: Math.round(ms) },
    'answered',
  );
}

export function recordRequests(app: FastifyInstance): void {
  const { part } = (app.log as Logger).bindings();
  app.addHook('onResponse', ({ log, method, url, routeOptions }, { statusCode, elapsedTime }, done) => {
    recordAnswer(log, part, {
      method,
      url,
      route: routeOptions.url ?? 'none',
      status: statusCode,
      ms: elapsedTime,
    });
    done();
  });
}
