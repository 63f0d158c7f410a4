import { SERVICES, type ServiceName } from '@sweater-weather/contracts/route';
import { exchange } from '@sweater-weather/platform/calls/exchange';
import { ApiError, problem } from '@sweater-weather/platform/errors';
import type { FastifyInstance } from 'fastify';

const TIMEOUT_MS = 3000;

export function readyRoute(app: FastifyInstance, serviceUrls: Record<ServiceName, string>): void {
  app.get('/ready', async () => {
    const checks = SERVICES.map(async (service) => {
      const answer = await exchange(new URL('/ready', serviceUrls[service]), { timeoutMs: TIMEOUT_MS }).catch(
        () => null,
      );
      return answer?.status === 200
        ? []
        : [problem(503, 'not_ready', `The ${service} service is not ready.`)];
    });
    const problems = (await Promise.all(checks)).flat();
    if (problems.length > 0) throw new ApiError(problems);
    return { status: 'ready' };
  });
}
