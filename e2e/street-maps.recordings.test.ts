import { writeFileSync } from 'node:fs';
import { referencePath } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { andorraTileServer } from './testing/andorra-tiles.ts';
import { colourCounter } from './testing/pictures.ts';
import { startProduct } from './testing/product.ts';

const { url, requests } = await andorraTileServer(t, referencePath('maps/andorra.osm.pbf'));
const { api } = await startProduct(t, { settings: { OPENFREEMAP_BASE_URL: url } });
const draw = (query) =>
  api.get('static_map', {
    center: '42.5075,1.5255',
    size: '800,600',
    imagetype: 'png',
    scalebar: false,
    ...query,
  });

const [MAIN_ROAD, WOOD, WATER, BUILDING, INK] = ['fde7ac', 'd5e3c4', 'b7d3e8', 'dcd3c6', '2b3442'];

for (let zoom = 8; zoom <= 17; zoom++) {
  t.test(`Andorra la Vella at zoom ${zoom}`, async (t) => {
    const { bytes } = await draw({ zoom });
    if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/andorra-${zoom}.png`, bytes);
    const count = await colourCounter(bytes);
    const expected = [
      INK,
      ...(zoom >= 11 ? [MAIN_ROAD] : []),
      ...(zoom >= 10 && zoom <= 16 ? [WOOD] : []),
      ...(zoom >= 15 ? [WATER, BUILDING] : []),
    ];
    t.same(
      expected.filter((colour) => count(colour) < 10),
      [],
    );
  });
}

t.test('tiles are cached, and the largest image takes at most 25', async (t) => {
  await draw({ zoom: 15 });
  const before = requests.length;
  await draw({ zoom: 15, key: 'not in the reply cache' });
  t.equal(requests.length, before);
  t.equal((await draw({ zoom: 14, size: '3840,3840' })).status, 200);
  t.ok(requests.length > before && requests.length - before <= 25);
  t.equal(requests.filter(({ pathname }) => pathname === '/planet').length, 1);
});
