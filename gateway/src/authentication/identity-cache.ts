import { type Credential, checkCredential } from '@sweater-weather/contracts/internal/users';
import type { Identity } from '@sweater-weather/contracts/service-token';
import { deadlineIn } from '@sweater-weather/platform/runtime/deadline';
import { serviceCaller, type Transport } from '@sweater-weather/platform/server/call-service';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';

/** Caches which user owns a credential, for 4 seconds. */
export interface IdentityCache {
  ownerOf(credential: Credential, request: FastifyRequest): Promise<Identity | null>;
  clear(): void;
}

/** A change made through another gateway takes effect here within this time. */
const TTL_MS = 4000;
const CHECK_TIMEOUT_MS = 3500;
const MAX_SECRET_LENGTH = 1000;

export function createIdentityCache(transport: Transport, clock: () => number): IdentityCache {
  // It holds promises, so that requests which arrive together share one check.
  const recent = new LRUCache<string, { owner: Promise<Identity | null>; until: number }>({ max: 10_000 });

  return {
    clear: () => recent.clear(),

    async ownerOf(credential, request) {
      if (credential.secret.length > MAX_SECRET_LENGTH) return null;
      const key = `${credential.kind} ${credential.secret}`;
      const known = recent.get(key);
      if (known && known.until > clock()) return known.owner;

      const call = serviceCaller(request, transport, deadlineIn(CHECK_TIMEOUT_MS));
      const owner = call(checkCredential, credential).then(({ user }) => user);
      recent.set(key, { owner, until: clock() + TTL_MS });
      // A refusal is not cached: a key may be imported, or an account enabled, at any moment.
      if (!(await owner.catch(() => null))) recent.delete(key);
      return owner;
    },
  };
}
