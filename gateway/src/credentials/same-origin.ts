import type { IncomingHttpHeaders } from 'node:http';

const OWN_SITE: unknown[] = [undefined, 'same-origin', 'none'];

/** Browsers say where a request comes from in headers that no page can set. A caller that sends neither is no browser. */
export function isFromOwnOrigin(
  { origin, host, 'sec-fetch-site': site }: IncomingHttpHeaders,
  publicUrl: string,
): boolean {
  if (!OWN_SITE.includes(site)) return false;
  const { origin: publicOrigin, protocol } = new URL(publicUrl);
  return origin === undefined || origin === publicOrigin || origin === `${protocol}//${host}`;
}
