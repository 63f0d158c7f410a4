import { hkdfSync } from 'node:crypto';

/** A key of its own for each use of the one secret. Stored data depends on `purpose`, so never reword one. */
export function deriveKey(appSecret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', appSecret, 'sweater-weather', purpose, 32));
}
