import type { Problem } from '@sweater-weather/contracts/public/document';
import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyRequest } from 'fastify';
import type { Static, TSchema } from 'typebox';
import { ApiError } from '../errors.ts';
import { jsonValidator, textValidator } from '../validation.ts';
import { type InputPart, inputProblems } from './input-problems.ts';

export type RouteInput<Route extends PublicRoute> = {
  [Part in InputPart]: Route[Part] extends TSchema ? Static<Route[Part]> : unknown;
};

/** `units` is the one value that callers may write in any case. */
function lowerCaseUnits(fields: unknown): void {
  if (
    typeof fields === 'object' &&
    fields !== null &&
    'units' in fields &&
    typeof fields.units === 'string'
  ) {
    fields.units = fields.units.toLowerCase();
  }
}

function problemsIn(part: InputPart, schema: TSchema | undefined, fields: unknown): Problem[] {
  if (!schema) return [];
  lowerCaseUnits(fields);
  const isValid = part === 'body' ? jsonValidator(schema) : textValidator(schema);
  return isValid(fields) ? [] : inputProblems(isValid.errors ?? [], part);
}

/** Checks path, query and body together, so that one reply lists all that is wrong. */
export function readInput<Route extends PublicRoute>(
  route: Route,
  request: FastifyRequest,
): RouteInput<Route> {
  const input = {
    params: request.params,
    query: request.query,
    body: request.body === undefined ? {} : request.body,
  };
  const problems = (['params', 'query', 'body'] as const).flatMap((part) =>
    problemsIn(part, route[part], input[part]),
  );
  if (problems.length > 0) throw new ApiError(problems);
  return input as RouteInput<Route>;
}
