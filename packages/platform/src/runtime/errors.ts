import { STATUS_CODES } from 'node:http';
import type { Problem } from '@sweater-weather/contracts/public/document';

export type ProblemSource = NonNullable<Problem['source']>;

export function problem(status: number, code: string, detail: string, source?: ProblemSource): Problem {
  return {
    status: String(status),
    code,
    title: STATUS_CODES[status] ?? 'Error',
    detail,
    ...(source && { source }),
  };
}

/** An error that is safe to show to the caller. */
export class ApiError extends Error {
  readonly problems: Problem[];
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(problems: Problem[], headers: Record<string, string> = {}) {
    super(problems.map(({ detail }) => detail).join(' '));
    this.problems = problems;
    this.status = Math.min(...problems.map(({ status }) => Number(status)));
    this.headers = headers;
  }
}

export function apiError(status: number, code: string, detail: string, source?: ProblemSource): ApiError {
  return new ApiError([problem(status, code, detail, source)]);
}

/** A problem that the operator must fix. The command prints its message, with no stack. */
export class SetupError extends Error {}

/** The 503 for load shedding. */
export function overloadedError(detail: string): ApiError {
  return new ApiError([problem(503, 'overloaded', `${detail} Try again shortly.`)], { 'retry-after': '2' });
}
