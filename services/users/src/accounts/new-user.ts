import { randomUUID } from 'node:crypto';
import type { ApiKeys } from '../credentials/api-keys.ts';
import type { User } from '../store/user-store.ts';

interface Newcomer {
  email: string;
  passwordDigest: string;
  apiKey?: string | undefined;
}

/** Every account starts here, and as an ordinary user. */
export function newUser({ email, passwordDigest, apiKey }: Newcomer, apiKeys: ApiKeys, now: number): User {
  const id = randomUUID();
  return {
    id,
    email,
    passwordDigest,
    passwordVersion: 1,
    emailVersion: 1,
    confirmedEmail: null,
    displayName: null,
    language: 'en',
    ...apiKeys.issue(id, apiKey),
    role: 'user',
    units: 'imperial',
    isDisabled: false,
    createdAt: now,
  };
}
