import { checkApiKey } from '@sweater-weather/contracts/internal/users';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Accounts } from '../accounts/accounts.ts';
import { hashApiKey } from './api-keys.ts';

export function apiKeyRoutes(service: Service, { store }: Accounts): void {
  service.answer(checkApiKey, async ({ apiKey }) => {
    const user = await store.findBy('apiKeyHash', hashApiKey(apiKey));
    return { user: user && { id: user.id } };
  });
}
