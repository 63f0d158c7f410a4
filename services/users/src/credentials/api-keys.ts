import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { deriveKey } from '@sweater-weather/platform/runtime/keys';
import type { User } from '../store/user-store.ts';

export type StoredKey = Pick<User, 'apiKeyHash' | 'apiKeySealed'>;

export interface ApiKeys {
  /** A new key, or one that the user already has, in the form in which it is stored. */
  issue(userId: string, apiKey?: string): StoredKey;
  reveal(user: Pick<User, 'id' | 'apiKeySealed'>): string;
  /** A stored key and which secret it is under, or null if it is under neither. */
  unseal(user: Pick<User, 'id' | 'apiKeySealed'>): { apiKey: string; isCurrent: boolean } | null;
}

const PREFIX = 'sw_';
const RANDOM_BYTES = 24;
const CIPHER = 'aes-256-gcm';
const CIPHER_OPTIONS = { authTagLength: 16 };

/** A fast hash is enough: a key, unlike a password, is too random to guess. */
export function hashApiKey(apiKey: string): string {
  return createHash('sha256').update(apiKey).digest('hex');
}

export function createApiKeys(appSecret: string, previousSecret?: string): ApiKeys {
  const keyFrom = (text: string): Buffer => deriveKey(text, 'api key encryption');
  const secret = keyFrom(appSecret);
  const secrets = previousSecret ? [secret, keyFrom(previousSecret)] : [secret];

  // The owner's id is associated data, so an encrypted key copied to another account does not decrypt.
  function seal(apiKey: string, userId: string): string {
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, secret, nonce, CIPHER_OPTIONS).setAAD(Buffer.from(userId));
    const text = Buffer.concat([cipher.update(apiKey), cipher.final()]);
    return [nonce, text, cipher.getAuthTag()].map((part) => part.toString('base64url')).join('.');
  }

  function open(sealed: string, userId: string, key: Buffer): string {
    const [nonce, text, tag] = sealed.split('.').map((part) => Buffer.from(part, 'base64url')) as [
      Buffer,
      Buffer,
      Buffer,
    ];
    const decipher = createDecipheriv(CIPHER, key, nonce, CIPHER_OPTIONS)
      .setAAD(Buffer.from(userId))
      .setAuthTag(tag);
    return Buffer.concat([decipher.update(text), decipher.final()]).toString();
  }

  const unseal: ApiKeys['unseal'] = ({ id, apiKeySealed }) => {
    for (const key of secrets) {
      try {
        return { apiKey: open(apiKeySealed, id, key), isCurrent: key === secret };
      } catch {
        // It is under another secret.
      }
    }
    return null;
  };

  return {
    unseal,
    issue(userId, apiKey = PREFIX + randomBytes(RANDOM_BYTES).toString('hex')) {
      return { apiKeyHash: hashApiKey(apiKey), apiKeySealed: seal(apiKey, userId) };
    },

    reveal(user) {
      const unsealed = unseal(user);
      if (unsealed) return unsealed.apiKey;
      const detail =
        "This account's key was stored under another APP_SECRET. The operator has to restore that one.";
      throw apiError(503, 'api_key_unreadable', detail);
    },
  };
}
