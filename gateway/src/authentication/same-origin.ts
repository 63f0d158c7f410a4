import type { IncomingHttpHeaders } from 'node:http';

const OWN_SITE: unknown[] = [undefined, 'same-origin', 'none'];

/** The CSRF check. Pages cannot set `Origin` or `Sec-Fetch-Site`, and a caller that sends neither is not a browser. */
export function isFromOwnOrigin(
  { origin, host, 'sec-fetch-site': site }: IncomingHttpHeaders,
  publicUrl: string,
): boolean {
  if (!OWN_SITE.includes(site)) return false;
  const { origin: publicOrigin, protocol } = new URL(publicUrl);
  return origin === undefined || origin === publicOrigin || origin === `${protocol}//${host}`;
}
