import { availableParallelism } from 'node:os';
import { overloadedError } from '@sweater-weather/platform/runtime/errors';
import pLimit from 'p-limit';
import { argon2idHasher, bcryptHasher } from './hashers.ts';

export interface Passwords {
  hash(password: string): Promise<string>;
  /** With no digest it does the same work and says no, so that timing tells nothing about who has an account. */
  verify(password: string, digest: string | undefined): Promise<boolean>;
  isOutdated(digest: string): boolean;
}

/** One of Node's four pool threads stays free, since looking up a provider's address needs one too. */
const HASHES_AT_ONCE = Math.min(3, availableParallelism());
const MAX_WAITING = 32;

export function createPasswords(kind: 'bcrypt' | 'argon2id', bcryptCost: number): Passwords {
  const hashers = { bcrypt: bcryptHasher(bcryptCost), argon2id: argon2idHasher };
  const chosen = hashers[kind];
  const queue = pLimit(HASHES_AT_ONCE);

  async function limitConcurrency<Result>(work: () => Promise<Result>): Promise<Result> {
    if (queue.pendingCount < MAX_WAITING) return queue(work);
    throw overloadedError('Too many passwords are waiting to be checked.');
  }

  return {
    hash: (password) => limitConcurrency(() => chosen.hash(password)),
    verify: (password, digest = '') =>
      limitConcurrency(() => {
        const hasher = Object.values(hashers).find(({ prefix }) => prefix.test(digest));
        return hasher ? hasher.verify(password, digest) : chosen.hash(password).then(() => false);
      }),
    isOutdated: (digest) => !chosen.isCurrent(digest),
  };
}
