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
  return { sources, fetchedAt: now, freshUntil: now + OWN_ANSWER_FRESH_MS };
}

/** An answer built from several is as old, and as short-lived, as the worst of them. */
export function combineProvenance(parts: readonly Provenance[]): Provenance {
  const sources = new Map(parts.flatMap((part) => part.sources).map((source) => [source.id, source]));
  return {
    sources: sources.has(SANDBOX_SOURCE.id) ? [SANDBOX_SOURCE] : [...sources.values()],
    fetchedAt: Math.min(...parts.map((part) => part.fetchedAt)),
    freshUntil: Math.min(...parts.map((part) => part.freshUntil)),
  };
}

export function provenanceHeaders({ sources }: Provenance): Record<string, string> {
  return sources.length === 0 ? {} : { 'x-data-source': sources.map(({ id }) => id).join(', ') };
}

/** For a public GET about a place. The gateway, and any cache beyond it, may reuse it until its data goes stale. */
export function placeReplyHeaders(
  placeName: string,
  provenance: Provenance,
  now: number,
): Record<string, string> {
  const seconds = Math.floor((provenance.freshUntil - now) / 1000);
  return {
    ...provenanceHeaders(provenance),
    'x-resolved-location': encodeURIComponent(placeName),
    'cache-control': seconds > 0 ? `public, max-age=${seconds}` : 'no-cache',
  };
}
