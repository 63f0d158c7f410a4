import type { Static, TObject, TSchema } from 'typebox';

export const SERVICES = ['location', 'weather', 'trips', 'users'] as const;
export type ServiceName = (typeof SERVICES)[number];

/** What the gateway demands of a caller before it passes a request on. */
export type Access = 'anyone' | 'api-key';

/** A route of the public API. The gateway's routing, the service's checks and OpenAPI all come from it. */
export interface PublicRoute {
  operationId: string;
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: `/api/v1/${string}`;
  service: ServiceName;
  access: Access;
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
