import type { Provenance, Source } from '@sweater-weather/contracts/provenance';

/** Replaces all the sources of a reply that holds any simulated data. */
export const SANDBOX_SOURCE: Source = {
  id: 'sandbox',
  credit: 'Simulated data, not for real trips',
  url: '',
};

const LOCAL_RESULT_TTL_MS = 24 * 60 * 60 * 1000;

/** For an answer that took no call to a provider. */
export function localProvenance(now: number, ...sources: Source[]): Provenance {
  return { sources, fetchedAt: now, freshUntil: now + LOCAL_RESULT_TTL_MS, isStale: false };
}

/** Combined data expires with its first input to expire, and is as old as its oldest stale input. */
export function combineProvenance(inputs: readonly Provenance[]): Provenance {
  const sources = new Map(inputs.flatMap((input) => input.sources).map((source) => [source.id, source]));
  const stale = inputs.filter((input) => input.isStale);
  return {
    sources: sources.has(SANDBOX_SOURCE.id) ? [SANDBOX_SOURCE] : [...sources.values()],
    // The bound keeps both finite for an empty list, since JSON has no infinity.
    fetchedAt: Math.min(
      Number.MAX_SAFE_INTEGER,
      ...(stale.length > 0 ? stale : inputs).map((input) => input.fetchedAt),
    ),
    freshUntil: Math.min(Number.MAX_SAFE_INTEGER, ...inputs.map((input) => input.freshUntil)),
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

/** The core routes' bodies have no room for credits, so those go in `Link` headers. */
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
