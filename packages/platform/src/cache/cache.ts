import type { Provenance, Source } from '@sweater-weather/contracts/provenance';
import { LRUCache } from 'lru-cache';

/** What a provider said, and for how long we may believe it. */
export interface Loaded<Value> {
  value: Value;
  source: Source;
  freshForMs: number;
}

export interface Cached<Value> {
  value: Value;
  provenance: Provenance;
}

/** A second level that all copies of a service share. It never rejects: a failure is a miss. */
export interface SharedCache {
  get(key: string): Promise<string | null>;
  set(key: string, text: string, keepForMs: number): Promise<void>;
}

export interface Cache {
  /**
   * The fresh value under `key`, loaded once however many callers wait for it. Failures are not kept. Callers
   * share the value, so none may change it.
   */
  remember<Value>(key: string, load: () => Promise<Loaded<Value>>): Promise<Cached<Value>>;
}

export interface CacheOptions {
  clock: () => number;
  shared?: SharedCache | undefined;
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 32 * 1024 * 1024;
// What the map, the key and the objects around a value weigh, which matters when values are small.
const ENTRY_OVERHEAD_BYTES = 512;

export function createCache({ clock, shared, maxBytes = DEFAULT_MAX_BYTES }: CacheOptions): Cache {
  const local = new LRUCache<string, Cached<unknown>>({ maxSize: maxBytes });
  const underWay = new Map<string, Promise<Cached<unknown>>>();

  const isFresh = (entry: Cached<unknown>): boolean => entry.provenance.freshUntil > clock();

  function keepLocally(key: string, entry: Cached<unknown>, text: string): Cached<unknown> {
    local.set(key, entry, { size: text.length + ENTRY_OVERHEAD_BYTES });
    return entry;
  }

  async function refresh(key: string, load: () => Promise<Loaded<unknown>>): Promise<Cached<unknown>> {
    const sharedText = await shared?.get(key);
    const sharedEntry = sharedText ? parseEntry(sharedText) : undefined;
    if (sharedText && sharedEntry && isFresh(sharedEntry)) return keepLocally(key, sharedEntry, sharedText);

    const { value, source, freshForMs } = await load();
    const fetchedAt = clock();
    const entry = { value, provenance: { sources: [source], fetchedAt, freshUntil: fetchedAt + freshForMs } };
    if (freshForMs <= 0) return entry;
    const text = JSON.stringify(entry);
    await shared?.set(key, text, freshForMs);
    return keepLocally(key, entry, text);
  }

  return {
    async remember<Value>(key: string, load: () => Promise<Loaded<Value>>) {
      const entry = local.get(key);
      if (entry && isFresh(entry)) return entry as Cached<Value>;

      const pending = underWay.get(key) ?? refresh(key, load).finally(() => underWay.delete(key));
      underWay.set(key, pending);
      return pending as Promise<Cached<Value>>;
    },
  };
}

/** Redis is outside our hands, so what does not look like an entry is a miss. */
function parseEntry(text: string): Cached<unknown> | undefined {
  try {
    const entry: Cached<unknown> = JSON.parse(text);
    return typeof entry.provenance.freshUntil === 'number' ? entry : undefined;
  } catch {
    return undefined;
  }
}
