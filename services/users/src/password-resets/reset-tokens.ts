import { createHmac, timingSafeEqual } from 'node:crypto';
import { deriveKey } from '@sweater-weather/platform/runtime/keys';
import type { User, UserStore } from '../store/user-store.ts';

/** A token is signed over the versions of the password and the email, so a change of either revokes it, and it need not be stored. */
export interface ResetTokens {
  lifetimeMs: number;
  issue(user: User): string;
  ownerOf(token: string): Promise<User | null>;
}

// Short enough that no mail program wraps the token's line.
const SIGNATURE_BYTES = 18;

export function createResetTokens(
  store: UserStore,
  appSecret: string,
  clock: () => number,
  lifetimeMs: number,
): ResetTokens {
  const key = deriveKey(appSecret, 'password reset');

  function tokenFor({ id, email, passwordVersion, emailVersion }: User, expiresAt: number): string {
    const signature = createHmac('sha256', key)
      .update(JSON.stringify([id, email, passwordVersion, emailVersion, expiresAt]))
      .digest();
    return [id, expiresAt.toString(36), signature.subarray(0, SIGNATURE_BYTES).toString('base64url')].join(
      '.',
    );
  }

  return {
    lifetimeMs,
    issue: (user) => tokenFor(user, clock() + lifetimeMs),

    async ownerOf(token) {
      const [id = '', expiry = ''] = token.split('.');
      const expiresAt = Number.parseInt(expiry, 36);
      const user = expiresAt > clock() ? await store.findBy('id', id) : null;
      if (!user || user.isDisabled) return null;
      const [given, expected] = [Buffer.from(token), Buffer.from(tokenFor(user, expiresAt))];
      return given.length === expected.length && timingSafeEqual(given, expected) ? user : null;
    },
  };
}
