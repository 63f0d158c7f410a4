import type { StaticMapQuery } from '@sweater-weather/contracts/public/static-map';
import { DAY_MS } from '@sweater-weather/geo/time';
import type { ProviderClient, ProviderReply } from '@sweater-weather/platform/providers/provider-client';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { frameOf } from '../projection.ts';
import type { Base, Tile, View } from '../scene.ts';

export interface TileSource {
  format: Base['format'];
  credit: string;
  /** The tiles that cover a view. */
  fetch(view: View, deadline: Deadline): Promise<Tile[]>;
}

export type TileSources = Partial<Record<StaticMapQuery['type'], TileSource>>;

/** A tile's place in the image, and in the world. */
type Slot = Omit<Tile, 'bytes'> & { zoom: number; column: number; row: number };

const MAX_CONCURRENT_CALLS = 8;
const CACHE = { maxSize: 24 * 1024 * 1024, ttl: 7 * DAY_MS };
const ENTRY_OVERHEAD_BYTES = 200;

export function slotsUnder(view: View, zoom: number): Slot[] {
  const { worldPixels, left, top } = frameOf(view);
  const count = 2 ** zoom;
  const size = worldPixels / count;
  const span = (from: number, length: number): number[] => {
    const first = Math.floor(from / size);
    return Array.from({ length: Math.ceil((from + length) / size) - first }, (_, index) => first + index);
  };
  return span(top, view.height)
    .filter((row) => row >= 0 && row < count)
    .flatMap((row) =>
      span(left, view.width).map((column) => ({
        zoom,
        row,
        column: ((column % count) + count) % count,
        x: column * size - left,
        y: row * size - top,
        size,
      })),
    );
}

/** Downloads tiles a few at a time, and caches them. `read` checks a reply, and gives the bytes to keep. */
export function createTileLoader(
  client: ProviderClient,
  read: (reply: ProviderReply) => Uint8Array | Promise<Uint8Array>,
): (pathTemplate: string, slots: Slot[], deadline: Deadline) => Promise<Tile[]> {
  const limitConcurrency = pLimit(MAX_CONCURRENT_CALLS);
  const cache = new LRUCache<string, Uint8Array>({
    ...CACHE,
    sizeCalculation: ({ length }) => length + ENTRY_OVERHEAD_BYTES,
  });

  async function download(path: string, deadline: Deadline): Promise<Uint8Array> {
    if (deadline.msLeft() === 0) throw client.failure('timeout');
    const bytes =
      cache.get(path) ??
      (await client.guard(async () => read(await client.get({ path, signal: deadline.signal }))));
    cache.set(path, bytes);
    return bytes;
  }

  return (pathTemplate, slots, deadline) =>
    Promise.all(
      slots.map(async ({ zoom, row, column, ...place }) => {
        // Only whole numbers of our own go into the address.
        const path = pathTemplate
          .replace('{z}', String(zoom))
          .replace('{x}', String(column))
          .replace('{y}', String(row));
        return { ...place, bytes: cache.get(path) ?? (await limitConcurrency(download, path, deadline)) };
      }),
    );
}

/** Braces survive this, unlike `new URL`. */
export function splitAddress(address: string): { origin: string; path: string } {
  const [, origin = '', path = ''] = /^(https?:\/\/[^/]+)?(.*)$/.exec(address) ?? [];
  return { origin, path };
}
