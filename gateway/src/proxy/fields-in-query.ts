import type { PublicRoute } from '@sweater-weather/contracts/route';
import { ApiError, problem } from '@sweater-weather/platform/errors';
import type { FastifyRequest } from 'fastify';

const MAX_PROBLEMS = 10;

/** URLs end up in logs and histories, so a route with a body reads no field of it from there. */
export function refuseFieldsInQuery(request: FastifyRequest, route: PublicRoute): void {
  if (!route.body) return;
  const strays = Object.keys(request.query as object).filter((name) => name !== 'units');
  if (strays.length === 0) return;
  throw new ApiError(
    strays.slice(0, MAX_PROBLEMS).map((parameter) => {
      const detail = `${parameter} is not read from the query string. Send it in a JSON body.`;
      return problem(400, 'field_in_query', detail, { parameter });
    }),
  );
}
