import { ApiError, problem } from '@sweater-weather/platform/runtime/errors';
import type { FastifyRequest } from 'fastify';
import fp from 'fastify-plugin';
import { addRouteHook, onPublicRoute } from './route-hooks.ts';

const MAX_PROBLEMS = 10;

function refuseFieldsInQuery(request: FastifyRequest): void {
  const strays = Object.keys(request.query as object).filter((name) => name !== 'units' && name !== 'lang');
  if (strays.length === 0) return;
  throw new ApiError(
    strays.slice(0, MAX_PROBLEMS).map((parameter) => {
      const detail = `${parameter} is not read from the query string. Send it in a JSON body.`;
      return problem(400, 'field_in_query', detail, { parameter });
    }),
  );
}

/** URLs end up in logs and histories, so a route with a body takes none of its fields from the query string. */
export const noFieldsInQuery = fp(async (app) => {
  onPublicRoute(app, ({ body }, options) => {
    if (body) addRouteHook(options, 'preHandler', async (request) => refuseFieldsInQuery(request));
  });
});
