import { randomUUID } from 'node:crypto';
import { SESSION_COOKIE } from '@sweater-weather/contracts/credentials';
import { deriveKey } from '@sweater-weather/platform/runtime/keys';
import { serialize } from 'cookie';
import { createSigner, createVerifier } from 'fast-jwt';
import type { User, UserStore } from '../store/user-store.ts';

/** Browser log-ins. The cookie's JWT names a stored session, since a token alone could not be revoked. */
export interface Sessions {
  /** Gives the `Set-Cookie` header of a new log-in. */
  start(user: User, publicUrl: string): Promise<string>;
  find(token: string): Promise<{ user: User; sessionId: string } | null>;
}

const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

function cookie(value: string, lifetimeMs: number, publicUrl: string): string {
  const secure = publicUrl.startsWith('https:');
  return serialize(SESSION_COOKIE, value, {
    httpOnly: true,
    sameSite: 'lax',
    secure,
    path: '/',
    maxAge: lifetimeMs / 1000,
  });
}

/** The `Set-Cookie` header that makes a browser drop its log-in. */
export const endedCookie = (publicUrl: string): string => cookie('', 0, publicUrl);

export function createSessions(
  store: UserStore,
  appSecret: string,
  previousSecret: string | undefined,
  clock: () => number,
): Sessions {
  const keyFrom = (secret: string): Buffer => deriveKey(secret, 'log-in cookie');
  const sign = createSigner({ key: keyFrom(appSecret), algorithm: 'HS256', expiresIn: LIFETIME_MS });
  const verifiers = [appSecret, ...(previousSecret ? [previousSecret] : [])].map((secret) =>
    createVerifier({ key: keyFrom(secret), algorithms: ['HS256'] }),
  );

  function sessionIdIn(token: string): string | undefined {
    for (const verify of verifiers) {
      try {
        return verify(token).jti;
      } catch {
        // It is forged, expired, or signed with the other secret.
      }
    }
    return undefined;
  }

  return {
    async start({ id: userId, passwordVersion }, publicUrl) {
      const id = randomUUID();
      await store.deleteExpiredSessions(clock());
      await store.saveSession({ id, userId, passwordVersion, expiresAt: clock() + LIFETIME_MS });
      return cookie(sign({ sub: userId, jti: id }), LIFETIME_MS, publicUrl);
    },

    async find(token) {
      const sessionId = sessionIdIn(token);
      const session = sessionId ? await store.findSession(sessionId) : null;
      if (!session || session.expiresAt <= clock()) return null;
      const user = await store.findBy('id', session.userId);
      return user?.passwordVersion === session.passwordVersion ? { user, sessionId: session.id } : null;
    },
  };
}
