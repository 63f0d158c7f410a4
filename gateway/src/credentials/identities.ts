import { type Credential, checkCredential } from '@sweater-weather/contracts/internal/users';
import type { Identity } from '@sweater-weather/contracts/pass';
import { callerFor, type Transport } from '@sweater-weather/platform/calls/call-service';
import { deadlineIn } from '@sweater-weather/platform/deadline';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';

/** Whose a credential is, by the users service's recent word. */
export interface Identities {
  ownerOf(credential: Credential, request: FastifyRequest): Promise<Identity | null>;
  forgetAll(): void;
}

/** Counted from the asking, so another gateway's change shows here within this time. */
const TRUST_MS = 4000;
const CHECK_BUDGET_MS = 3500;
const MAX_SECRET_LENGTH = 1000;

export function createIdentities(transport: Transport, clock: () => number): Identities {
  // Promises are kept, so that requests which arrive together share one check.
  const recent = new LRUCache<string, { owner: Promise<Identity | null>; until: number }>({ max: 10_000 });

  return {
    forgetAll: () => recent.clear(),

    async ownerOf(credential, request) {
      if (credential.secret.length > MAX_SECRET_LENGTH) return null;
      const key = `${credential.kind} ${credential.secret}`;
      const known = recent.get(key);
      if (known && known.until > clock()) return known.owner;

      const call = callerFor(request, transport, deadlineIn(CHECK_BUDGET_MS));
      const owner = call(checkCredential, credential).then(({ user }) => user);
      recent.set(key, { owner, until: clock() + TRUST_MS });
      // Only a yes is worth keeping: a key may be imported, or an account enabled, at any moment.
      if (!(await owner.catch(() => null))) recent.delete(key);
      return owner;
    },
  };
}
