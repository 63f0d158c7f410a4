import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { VectorTile } from '@mapbox/vector-tile';
import { DAY_MS, HOUR_MS } from '@sweater-weather/geo/time';
import { cachedSource, firstAnswer } from '@sweater-weather/platform/providers/chain';
import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import { PbfReader } from 'pbf';
import Type from 'typebox';
import { createTileLoader, slotsUnder, splitAddress, type TileSource } from './tile-source.ts';

const SOURCE = {
  id: 'openfreemap',
  credit: 'OpenFreeMap © OpenMapTiles © OpenStreetMap contributors',
  url: 'https://openfreemap.org',
};

const TileJson = Type.Object({
  tiles: Type.Array(Type.String({ pattern: String.raw`^(?=.*\{z\})(?=.*\{x\})(?=.*\{y\})(https?:/)?/` }), {
    minItems: 1,
  }),
  maxzoom: Type.Optional(Type.Integer({ minimum: 0, maximum: 20 })),
});

const USUAL_MAX_ZOOM = 14;
/** A larger image is drawn from tiles of a lower zoom. */
const MAX_TILES = 25;
const MAX_TILE_BYTES = 8 * 1024 * 1024;

async function unzipped(bytes: Uint8Array): Promise<Uint8Array> {
  // Some servers send a stored tile as it is, with no Content-Encoding.
  const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isZipped ? promisify(gunzip)(bytes, { maxOutputLength: MAX_TILE_BYTES }) : bytes;
}

/** Vector tiles in the OpenMapTiles schema. */
export function openFreeMap(context: ProviderContext, baseUrl: string): TileSource {
  const { origin, path } = splitAddress(baseUrl.replace(/\/+$/, ''));
  const client = createProviderClient(
    { name: 'OpenFreeMap', source: SOURCE, baseUrl: origin, isKeyless: true },
    context,
  );

  // The tiles' address holds the date of the data, so it changes.
  const tileJson = cachedSource(context.cache, client, `tilejson:${path}`, async (signal) => {
    const reply = await client.get({ path: `${path}/planet`, signal });
    const { tiles, maxzoom = USUAL_MAX_ZOOM } = client.read(reply, TileJson);
    // Only its path is used, so that no reply can send us to another host.
    const value = { template: splitAddress(tiles[0] ?? '').path, maxzoom };
    return { value, source: reply.source, ttlMs: HOUR_MS, staleTtlMs: DAY_MS };
  });

  const load = createTileLoader(client, async ({ status, bytes }) => {
    if (status === 204 || status === 404) return new Uint8Array();
    if (status !== 200) throw client.failure('error', `HTTP ${status}`);
    const tile = await unzipped(bytes);
    if (tile.length > 0 && Object.keys(new VectorTile(new PbfReader(tile)).layers).length === 0)
      throw client.failure('invalid-reply');
    return tile;
  });

  return {
    format: 'vector',
    credit: SOURCE.credit,
    async fetch(view, deadline) {
      const { template, maxzoom } = (await firstAnswer([tileJson], deadline))?.value ?? {};
      if (template === undefined) throw client.failure('invalid-reply');
      // A vector tile is made to be 512 pixels wide, which is one zoom level less than ours.
      let zoom = Math.max(0, Math.min(maxzoom ?? USUAL_MAX_ZOOM, Math.round(view.zoom) - 1));
      while (zoom > 0 && slotsUnder(view, zoom).length > MAX_TILES) zoom--;
      const tiles = (await load(template, slotsUnder(view, zoom), deadline)).filter(
        ({ bytes }) => bytes.length > 0,
      );
      if (tiles.length === 0) throw client.failure('coverage');
      return tiles;
    },
  };
}
