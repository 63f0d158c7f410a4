import type { Provenance, Source } from '@sweater-weather/contracts/provenance';

/** Stands in for every source of a reply that holds any simulated data. */
export const SANDBOX_SOURCE: Source = {
  id: 'sandbox',
  credit: 'Simulated data, not for real trips',
  url: '',
};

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

/** Lets the gateway, and any cache beyond it, reuse a reply until its data goes stale. */
export function cacheControlHeader(freshUntil: number, now: number): Record<string, string> {
  const seconds = Math.floor((freshUntil - now) / 1000);
  return { 'cache-control': seconds > 0 ? `public, max-age=${seconds}` : 'no-cache' };
}
