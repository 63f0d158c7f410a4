import type { ApiKeys } from '../api-keys/api-keys.ts';
import type { Passwords } from '../passwords/passwords.ts';
import type { UserStore } from '../store/user-store.ts';

/** What the use cases of this service work with. */
export interface Accounts {
  store: UserStore;
  passwords: Passwords;
  apiKeys: ApiKeys;
  clock: () => number;
}
