import type { StaticMapQuery } from '@sweater-weather/contracts/public/static-map';
import { DAY_MS } from '@sweater-weather/geo/time';
import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { frameOf, TILE_PIXELS } from './projection.ts';
import type { Tile, View } from './scene.ts';

/** The raster tiles that cover a view, whose zoom is a whole number. */
export type TileSource = (view: View, deadline: Deadline) => Promise<Tile[]>;

export interface TileSources {
  byType: Partial<Record<StaticMapQuery['type'], TileSource>>;
  credit: string;
}

const MAX_CONCURRENT_CALLS = 8;
const CACHE = { maxSize: 16 * 1024 * 1024, ttl: 7 * DAY_MS };

function tilesUnder(view: View): (Omit<Tile, 'image'> & { column: number; row: number })[] {
  const { worldPixels, left, top } = frameOf(view);
  const count = worldPixels / TILE_PIXELS;
  const span = (from: number, length: number): number[] => {
    const first = Math.floor(from / TILE_PIXELS);
    return Array.from(
      { length: Math.ceil((from + length) / TILE_PIXELS) - first },
      (_, index) => first + index,
    );
  };
  return span(top, view.height)
    .filter((row) => row >= 0 && row < count)
    .flatMap((row) =>
      span(left, view.width).map((column) => ({
        row,
        column: ((column % count) + count) % count,
        x: column * TILE_PIXELS - left,
        y: row * TILE_PIXELS - top,
      })),
    );
}

/** `template` is the operator's, and only whole numbers of our own go into it. */
export function tileSource(context: ProviderContext, template: string): TileSource {
  const [, origin = '', pathTemplate = ''] = /^(https?:\/\/[^/]+)(.*)$/.exec(template) ?? [];
  const source = { id: 'tiles', credit: '', url: '' };
  const client = createProviderClient({ name: 'The tile server', source, baseUrl: origin }, context);
  const limitConcurrency = pLimit(MAX_CONCURRENT_CALLS);
  const images = new LRUCache<string, Uint8Array>({ ...CACHE, sizeCalculation: ({ length }) => length + 1 });

  async function download(path: string, deadline: Deadline): Promise<Uint8Array> {
    if (deadline.msLeft() === 0) throw client.failure('timeout');
    const { bytes } = await client.guard(async () => {
      const reply = await client.get({ path, signal: deadline.signal });
      if (reply.status !== 200)
        throw client.failure(reply.status === 404 ? 'coverage' : 'error', `HTTP ${reply.status}`);
      if (!String(reply.headers['content-type']).startsWith('image/')) throw client.failure('invalid-reply');
      return reply;
    });
    images.set(path, bytes);
    return bytes;
  }

  return (view, deadline) =>
    Promise.all(
      tilesUnder(view).map(async ({ row, column, x, y }) => {
        const path = pathTemplate
          .replace('{z}', String(view.zoom))
          .replace('{x}', String(column))
          .replace('{y}', String(row));
        return { x, y, image: images.get(path) ?? (await limitConcurrency(download, path, deadline)) };
      }),
    );
}
