import type { Provenance, Source } from '@sweater-weather/contracts/provenance';

/** Stands in for every source of a reply that holds any simulated data. */
export const SANDBOX_SOURCE: Source = {
  id: 'sandbox',
  credit: 'Simulated data, not for real trips',
  url: '',
};

const OWN_ANSWER_FRESH_MS = 24 * 60 * 60 * 1000;

/** For an answer that took no call to a provider. */
export function ownProvenance(now: number, ...sources: Source[]): Provenance {
  return { sources, fetchedAt: now, freshUntil: now + OWN_ANSWER_FRESH_MS, isStale: false };
}

/** An answer built from several is as short-lived as the worst of them, and as old as the oldest that is stale. */
export function combineProvenance(parts: readonly Provenance[]): Provenance {
  const sources = new Map(parts.flatMap((part) => part.sources).map((source) => [source.id, source]));
  const stale = parts.filter((part) => part.isStale);
  return {
    sources: sources.has(SANDBOX_SOURCE.id) ? [SANDBOX_SOURCE] : [...sources.values()],
    // The bound keeps both finite for no parts at all, since JSON has no infinity.
    fetchedAt: Math.min(
      Number.MAX_SAFE_INTEGER,
      ...(stale.length > 0 ? stale : parts).map((part) => part.fetchedAt),
    ),
    freshUntil: Math.min(Number.MAX_SAFE_INTEGER, ...parts.map((part) => part.freshUntil)),
    isStale: stale.length > 0,
  };
}

function creditLink({ url, credit }: Source): string {
  const title = encodeURIComponent(credit).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `<${url}>; rel="via"; title*=UTF-8''${title}`;
}

/** The core routes' bodies have no room for credits, so those travel as links. */
export function provenanceHeaders(
  { sources, isStale, fetchedAt }: Provenance,
  now: number,
): Record<string, string> {
  const links = sources.filter(({ url }) => url).map(creditLink);
  return {
    ...(sources.length > 0 && { 'x-data-source': sources.map(({ id }) => id).join(', ') }),
    ...(links.length > 0 && { link: links.join(', ') }),
    ...(isStale && { 'x-data-stale': 'true', age: String(Math.floor((now - fetchedAt) / 1000)) }),
  };
}

export function cacheControl(
  audience: 'public' | 'private',
  { freshUntil }: Provenance,
  now: number,
): string {
  const seconds = Math.floor((freshUntil - now) / 1000);
  return seconds > 0 ? `${audience}, max-age=${seconds}` : 'no-cache';
}

/** For a public GET. The gateway, and any cache beyond it, may reuse the reply until its data goes stale. */
export function reusableReplyHeaders(
  provenance: Provenance,
  now: number,
  placeName?: string,
): Record<string, string> {
  return {
    ...provenanceHeaders(provenance, now),
    ...(placeName && { 'x-resolved-location': encodeURIComponent(placeName.toWellFormed()) }),
    'cache-control': cacheControl('public', provenance, now),
  };
}
