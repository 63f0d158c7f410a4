import { setTimeout as sleep } from 'node:timers/promises';
import type { Provenance, Source } from '@sweater-weather/contracts/provenance';
import { LRUCache } from 'lru-cache';
import { countLookup } from '../metrics.ts';

/** What a provider said, and for how long we may believe it. */
export interface Loaded<Value> {
  value: Value;
  source: Source;
  freshForMs: number;
  /** How long from now it may be kept as a stale copy, if for longer than it is fresh. */
  keepForMs?: number;
}

export interface Cached<Value> {
  value: Value;
  provenance: Provenance;
}

/** A second level that all copies of a service share. It never rejects: a failure is a miss. */
export interface SharedCache {
  get(key: string): Promise<string | null>;
  set(key: string, text: string, keepForMs: number): Promise<void>;
  /** Whether this copy is the one to load `key`. A claim lapses by itself, in case its holder dies. */
  claim(key: string): Promise<boolean>;
  release(key: string): Promise<void>;
}

/** Callers share the values, so none may change one. */
export interface Cache {
  /** The fresh value under `key`, loaded once however many callers wait for it. Failures are not kept. */
  remember<Value>(key: string, load: () => Promise<Loaded<Value>>): Promise<Cached<Value>>;
  /** Whatever is still kept under `key`, marked if it is stale. */
  recall<Value>(key: string): Promise<Cached<Value> | undefined>;
}

export interface CacheOptions {
  clock: () => number;
  shared?: SharedCache | undefined;
  maxBytes?: number;
}

interface Entry extends Cached<unknown> {
  keepUntil: number;
}

const DEFAULT_MAX_BYTES = 32 * 1024 * 1024;
// What the map, the key and the objects around a value weigh, which matters when values are small.
const ENTRY_OVERHEAD_BYTES = 512;
const POLL_MS = 20;

export function createCache({ clock, shared, maxBytes = DEFAULT_MAX_BYTES }: CacheOptions): Cache {
  const local = new LRUCache<string, Entry>({ maxSize: maxBytes });
  const underWay = new Map<string, Promise<Entry>>();

  const isFresh = (entry: Entry): boolean => entry.provenance.freshUntil > clock();

  function keepLocally(key: string, entry: Entry, text: string): Entry {
    local.set(key, entry, { size: text.length + ENTRY_OVERHEAD_BYTES });
    return entry;
  }

  async function readShared(key: string): Promise<Entry | undefined> {
    const text = await shared?.get(key);
    const entry = text ? parseEntry(text) : undefined;
    return text && entry ? keepLocally(key, entry, text) : undefined;
  }

  /** Takes what another copy has loaded, or is loading; or else loads it for them all. */
  async function refresh(key: string, load: () => Promise<Loaded<unknown>>): Promise<Entry> {
    for (let isOurs = false; ; ) {
      // Read again after claiming too, since another copy may have finished just before.
      const entry = await readShared(key);
      try {
        if (entry && isFresh(entry)) {
          countLookup('providers', 'shared');
          return entry;
        }
        if (isOurs || !shared) return await loadAndKeep(key, load);
      } finally {
        if (isOurs) await shared?.release(key);
      }
      isOurs = await shared.claim(key);
      if (!isOurs) await sleep(POLL_MS);
    }
  }

  async function loadAndKeep(key: string, load: () => Promise<Loaded<unknown>>): Promise<Entry> {
    countLookup('providers', 'miss');
    const { value, source, freshForMs, keepForMs = 0 } = await load();
    const fetchedAt = clock();
    const lifetimeMs = Math.max(freshForMs, keepForMs);
    const provenance = { sources: [source], fetchedAt, freshUntil: fetchedAt + freshForMs, isStale: false };
    const entry = { value, provenance, keepUntil: fetchedAt + lifetimeMs };
    if (lifetimeMs <= 0) return entry;
    const text = JSON.stringify(entry);
    await shared?.set(key, text, lifetimeMs);
    return keepLocally(key, entry, text);
  }

  return {
    async remember<Value>(key: string, load: () => Promise<Loaded<Value>>) {
      const entry = local.get(key);
      if (entry && isFresh(entry)) {
        countLookup('providers', 'hit');
        return entry as Cached<Value>;
      }

      const pending = underWay.get(key) ?? refresh(key, load).finally(() => underWay.delete(key));
      underWay.set(key, pending);
      return pending as Promise<Cached<Value>>;
    },

    async recall<Value>(key: string) {
      const entry = local.get(key) ?? (await readShared(key));
      if (!entry || entry.keepUntil <= clock()) return undefined;
      return { value: entry.value as Value, provenance: { ...entry.provenance, isStale: !isFresh(entry) } };
    },
  };
}

/** Redis is outside our hands, so what does not look like an entry is a miss. */
function parseEntry(text: string): Entry | undefined {
  try {
    const entry: Entry = JSON.parse(text);
    return typeof entry.provenance.freshUntil === 'number' ? entry : undefined;
  } catch {
    return undefined;
  }
}
