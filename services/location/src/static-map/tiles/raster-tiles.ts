import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import { createTileLoader, slotsUnder, splitAddress, type TileSource } from './tile-source.ts';

/** The operator's own tile server. A view's zoom must be a whole number. */
export function rasterTiles(context: ProviderContext, template: string, credit: string): TileSource {
  const { origin, path } = splitAddress(template);
  const source = { id: 'tiles', credit, url: '' };
  const client = createProviderClient({ name: 'The tile server', source, baseUrl: origin }, context);
  const load = createTileLoader(client, ({ status, headers, bytes }) => {
    if (status !== 200) throw client.failure(status === 404 ? 'coverage' : 'error', `HTTP ${status}`);
    if (!String(headers['content-type']).startsWith('image/')) throw client.failure('invalid-reply');
    return bytes;
  });
  return {
    format: 'raster',
    credit,
    fetch: (view, deadline) => load(path, slotsUnder(view, view.zoom), deadline),
  };
}
