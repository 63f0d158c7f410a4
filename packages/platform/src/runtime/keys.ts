import { createHmac, hkdfSync, timingSafeEqual } from 'node:crypto';

/** Derives a separate key from APP_SECRET for each purpose. Stored data depends on `purpose`, so never reword one. */
export function deriveKey(appSecret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', appSecret, 'sweater-weather', purpose, 32));
}

// Short enough that no mail program wraps a token's line.
const SIGNATURE_BYTES = 18;

export const sign = (key: Buffer, fields: unknown[]): string =>
  createHmac('sha256', key)
    .update(JSON.stringify(fields))
    .digest()
    .subarray(0, SIGNATURE_BYTES)
    .toString('base64url');

/** It takes as long wherever they differ. */
export function isSameToken(given: string, expected: string): boolean {
  const [one, other] = [Buffer.from(given), Buffer.from(expected)];
  return one.length === other.length && timingSafeEqual(one, other);
}
