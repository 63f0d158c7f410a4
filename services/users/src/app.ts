import { createService, type ServiceBasics } from '@sweater-weather/platform/http/service';
import type { FastifyInstance } from 'fastify';
import type { Accounts } from './accounts/accounts.ts';
import { accountRoutes } from './accounts/route.ts';
import { createApiKeys } from './api-keys/api-keys.ts';
import { apiKeyRoutes } from './api-keys/route.ts';

export function buildApp(dependencies: ServiceBasics & Omit<Accounts, 'apiKeys'>): FastifyInstance {
  const { store, appSecret } = dependencies;
  const service = createService({ ...dependencies, checkReady: () => store.ping() });
  const accounts = { ...dependencies, apiKeys: createApiKeys(appSecret) };
  accountRoutes(service, accounts);
  apiKeyRoutes(service, accounts);
  return service.app;
}
