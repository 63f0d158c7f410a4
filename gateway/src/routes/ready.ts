import { SERVICES, type ServiceName } from '@sweater-weather/contracts/route';
import { ApiError, problem } from '@sweater-weather/platform/runtime/errors';
import { httpRequest } from '@sweater-weather/platform/runtime/http-request';
import type { FastifyPluginAsync } from 'fastify';

const TIMEOUT_MS = 3000;

export const readyRoute: FastifyPluginAsync<{ serviceUrls: Record<ServiceName, string> }> = async (
  app,
  { serviceUrls },
) => {
  app.get('/ready', async () => {
    const checks = SERVICES.map(async (service) => {
      const answer = await httpRequest(new URL('/ready', serviceUrls[service]), {
        timeoutMs: TIMEOUT_MS,
      }).catch(() => null);
      return answer?.status === 200
        ? []
        : [problem(503, 'not_ready', `The ${service} service is not ready.`)];
    });
    const problems = (await Promise.all(checks)).flat();
    if (problems.length > 0) throw new ApiError(problems);
    return { status: 'ready' };
  });
};
