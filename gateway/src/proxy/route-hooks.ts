import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyInstance, RouteOptions } from 'fastify';

export const isAnonymousGet = ({ method, access }: PublicRoute): boolean =>
  method === 'GET' && access === 'anyone';

/** Calls `configure` with the options of each route that has a public contract, as it is registered. */
export function onPublicRoute(
  app: FastifyInstance,
  configure: (contract: PublicRoute, options: RouteOptions) => void,
): void {
  app.addHook('onRoute', (options) => {
    const contract = options.config?.contract;
    if (contract && 'access' in contract) configure(contract, options);
  });
}

/** Adds a hook after those that a route already has. */
export function addRouteHook<Name extends 'onRequest' | 'preHandler' | 'onSend'>(
  options: RouteOptions,
  name: Name,
  hook: RouteOptions[Name],
): void {
  options[name] = [options[name] ?? [], hook].flat() as RouteOptions[Name];
}

/** The first stage at which a route's caller is known. A key may be in the body, which an anonymous GET lacks. */
export const earliestStage = (contract: PublicRoute): 'onRequest' | 'preHandler' =>
  isAnonymousGet(contract) ? 'onRequest' : 'preHandler';
