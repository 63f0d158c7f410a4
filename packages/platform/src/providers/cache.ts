import { setTimeout as sleep } from 'node:timers/promises';
import type { Provenance, Source } from '@sweater-weather/contracts/provenance';
import { LRUCache } from 'lru-cache';
import { createSharedAbort, type SharedAbort } from '../runtime/cancellation.ts';
import { countLookup } from '../runtime/metrics.ts';

/** A provider's result, with its TTL. */
export interface Loaded<Value> {
  value: Value;
  source: Source;
  ttlMs: number;
  /** How long from now it may be served as a stale copy when the provider fails. */
  staleTtlMs?: number;
}

export type Load<Value> = (signal: AbortSignal) => Promise<Loaded<Value>>;

export interface Cached<Value> {
  value: Value;
  provenance: Provenance;
}

/** A second level that all copies of a service share. It never rejects: a failure is a miss. */
export interface SharedCache {
  get(key: string): Promise<string | null>;
  set(key: string, text: string, staleTtlMs: number): Promise<void>;
  /** Takes the lock for loading `key`, if it is free. The lock expires, in case its holder dies. */
  claim(key: string): Promise<boolean>;
  release(key: string): Promise<void>;
}

/** Values are shared between callers, so they must not be mutated. */
export interface Cache {
  /**
   * The fresh value under `key`. Concurrent callers share one load (single-flight), which is aborted only when all
   * their signals are. Failures are not cached.
   */
  getOrLoad<Value>(key: string, load: Load<Value>, signal?: AbortSignal): Promise<Cached<Value>>;
  /** Whatever is still kept under `key`, marked if it is stale. */
  getFreshOrStale<Value>(key: string): Promise<Cached<Value> | undefined>;
}

export interface CacheOptions {
  clock: () => number;
  shared?: SharedCache | undefined;
  maxBytes?: number;
}

interface Entry extends Cached<unknown> {
  keepUntil: number;
}

interface Flight {
  entry: Promise<Entry>;
  abort: SharedAbort;
}

const DEFAULT_MAX_BYTES = 32 * 1024 * 1024;
// The memory that the map, the key and the wrapper objects take, which matters when values are small.
const ENTRY_OVERHEAD_BYTES = 512;
const POLL_MS = 20;

export function createCache({ clock, shared, maxBytes = DEFAULT_MAX_BYTES }: CacheOptions): Cache {
  const local = new LRUCache<string, Entry>({ maxSize: maxBytes });
  const inFlight = new Map<string, Flight>();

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

  /** Single-flight across copies: uses or waits for another copy's result, or else takes the lock and loads it. */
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
    const { value, source, ttlMs, staleTtlMs = 0 } = await load();
    const fetchedAt = clock();
    const lifetimeMs = Math.max(ttlMs, staleTtlMs);
    const provenance = { sources: [source], fetchedAt, freshUntil: fetchedAt + ttlMs, isStale: false };
    const entry = { value, provenance, keepUntil: fetchedAt + lifetimeMs };
    if (lifetimeMs <= 0) return entry;
    const text = JSON.stringify(entry);
    await shared?.set(key, text, lifetimeMs);
    return keepLocally(key, entry, text);
  }

  function startLoading(key: string, load: Load<unknown>): Flight {
    const abort = createSharedAbort();
    const entry = refresh(key, () => load(abort.signal)).finally(() => {
      if (inFlight.get(key)?.abort === abort) inFlight.delete(key);
    });
    inFlight.set(key, { entry, abort });
    return { entry, abort };
  }

  return {
    async getOrLoad<Value>(key: string, load: Load<Value>, signal?: AbortSignal) {
      const entry = local.get(key);
      if (entry && isFresh(entry)) {
        countLookup('providers', 'hit');
        return entry as Cached<Value>;
      }

      signal?.throwIfAborted();
      const pending = inFlight.get(key);
      const flight = pending && !pending.abort.signal.aborted ? pending : startLoading(key, load);
      flight.abort.join(signal);
      return flight.entry as Promise<Cached<Value>>;
    },

    async getFreshOrStale<Value>(key: string) {
      const entry = local.get(key) ?? (await readShared(key));
      if (!entry || entry.keepUntil <= clock()) return undefined;
      return { value: entry.value as Value, provenance: { ...entry.provenance, isStale: !isFresh(entry) } };
    },
  };
}

/** Anything could be in Redis, so a malformed entry counts as a miss. */
function parseEntry(text: string): Entry | undefined {
  try {
    const entry: Entry = JSON.parse(text);
    return typeof entry.provenance.freshUntil === 'number' ? entry : undefined;
  } catch {
    return undefined;
  }
}
