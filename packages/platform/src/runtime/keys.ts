import { hkdfSync } from 'node:crypto';

/** Derives a separate key from APP_SECRET for each purpose. Stored data depends on `purpose`, so never reword one. */
export function deriveKey(appSecret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', appSecret, 'sweater-weather', purpose, 32));
}
