import bcrypt from 'bcrypt';
import { MAX_PASSWORD_BYTES } from './password-rules.ts';

export interface Passwords {
  hash(password: string): Promise<string>;
  /** With no digest it does the same work and says no, so that timing tells nothing about who has an account. */
  verify(password: string, digest: string | undefined): Promise<boolean>;
}

export function createPasswords(cost: number): Passwords {
  const hash: Passwords['hash'] = (password) => bcrypt.hash(password, cost);
  return {
    hash,
    async verify(password, digest) {
      if (digest === undefined) return hash(password).then(() => false);
      return (await bcrypt.compare(password, digest)) && Buffer.byteLength(password) <= MAX_PASSWORD_BYTES;
    },
  };
}
