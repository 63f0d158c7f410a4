import type { Static, TObject, TSchema } from 'typebox';

export const SERVICES = ['location', 'weather', 'trips', 'users'] as const;
export type ServiceName = (typeof SERVICES)[number];

/**
 * What the gateway demands of a caller before it passes a request on. `user` and `admin` take an API key or the
 * log-in cookie; `api-key` and `browser` each insist on one of the two.
 */
export type Access = 'anyone' | 'api-key' | 'browser' | 'user' | 'admin';

/** Routes that are costly, or easy to abuse, have a smaller allowance of their own. */
export type Allowance = 'general' | 'log-in' | 'sign-up' | 'mail' | 'heavy';

/** A route of the public API. The gateway's routing, the service's checks and OpenAPI all come from it. */
export interface PublicRoute {
  operationId: string;
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: `/api/v1/${string}`;
  service: ServiceName;
  access: Access;
  allowance?: Allowance;
  /** The field of the body that holds a password to check. Wrong guesses are counted. */
  passwordField?: 'password' | 'password_challenge';
  /** Its reply depends on the body and the units alone, not on who asks, so the gateway may reuse it. */
  isSameForAll?: true;
  /** It can end or alter a key or a log-in, so the gateway has to forget what it knew of them. */
  changesCredentials?: true;
  summary: string;
  description: string;
  params?: TObject;
  query?: TObject;
  body?: TObject;
  /** The body may also come as XML. */
  takesXml?: true;
  status: 200 | 201 | 202 | 204;
  reply?: TSchema;
  /** Media types that the reply can also take. */
  otherFormats?: readonly string[];
  /** How long the service may take, for a route that needs longer than most. */
  budgetMs?: number;
  /** The refusals that are this route's own, by status. Those that any route can give are implied. */
  refusals?: Record<number, string>;
}

/** A call from one part to another: a POST that the gateway never exposes. */
export interface InternalCall {
  service: ServiceName;
  path: `/internal/${string}`;
  request: TSchema;
  reply: TSchema;
}

export type CallRequest<Call extends InternalCall> = Static<Call['request']>;
export type CallReply<Call extends InternalCall> = Static<Call['reply']>;

export function publicRoute<const Route extends PublicRoute>(route: Route): Route {
  return route;
}

export function internalCall<const Call extends InternalCall>(call: Call): Call {
  return call;
}
