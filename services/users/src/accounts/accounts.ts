import type { ApiKeys } from '../credentials/api-keys.ts';
import type { Sessions } from '../credentials/sessions.ts';
import type { Passwords } from '../passwords/passwords.ts';
import type { UserStore } from '../store/user-store.ts';
import type { DeleteAccount } from './deletions.ts';

/** What the use cases of this service work with. */
export interface Accounts {
  store: UserStore;
  passwords: Passwords;
  apiKeys: ApiKeys;
  sessions: Sessions;
  deleteAccount: DeleteAccount;
  clock: () => number;
}
