import * as argon2 from '@node-rs/argon2';
import bcrypt from 'bcrypt';
import { MAX_PASSWORD_BYTES } from './password-rules.ts';

/** One way of hashing passwords. Both run on Node's thread pool, off the event loop. */
export interface Hasher {
  /** How every digest of this kind starts. */
  prefix: RegExp;
  hash(password: string): Promise<string>;
  verify(password: string, digest: string): Promise<boolean>;
  /** Whether a digest is as good as one that `hash` would make today. */
  isCurrent(digest: string): boolean;
}

export const BCRYPT_DIGEST = /^\$2[aby]\$(0[4-9]|1[0-6])\$[./A-Za-z0-9]{53}$/;

export function bcryptHasher(cost: number): Hasher {
  return {
    prefix: /^\$2[aby]\$/,
    hash: (password) => bcrypt.hash(password, cost),
    async verify(password, digest) {
      // `$2y$` is PHP's name for the same algorithm, which this library knows only as `$2b$`.
      const matches = await bcrypt.compare(password, digest.replace(/^\$2y/, '$2b'));
      return matches && Buffer.byteLength(password) <= MAX_PASSWORD_BYTES;
    },
    isCurrent: (digest) => digest.startsWith('$2b$') && bcrypt.getRounds(digest) >= cost,
  };
}

// OWASP's minimum: 19 MiB, two passes, one lane.
const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export const argon2idHasher: Hasher = {
  prefix: /^\$argon2id\$/,
  hash: (password) => argon2.hash(password, ARGON2),
  verify: (password, digest) => argon2.verify(digest, password),
  isCurrent: (digest) => digest.startsWith(`$argon2id$v=19$m=${ARGON2.memoryCost},t=${ARGON2.timeCost},`),
};
