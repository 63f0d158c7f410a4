import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { colourCounter } from './testing/pictures.ts';
import { planner } from './testing/planner.ts';
import { startProduct } from './testing/product.ts';

const VIEW = { center: '40,-100', zoom: 6, imagetype: 'png' };
const { api: plain, plan } = await planner(t, {
  weather: ({ lng }) =>
    lng > -101 && lng < -99
      ? { sky: 'heavy-snow', temperatureCelsius: -5, snowfallMillimetres: 30, precipitationMillimetres: 3 }
      : {},
});

function square(colour, side) {
  const canvas = createCanvas(side, side);
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, side, side);
  return canvas.toBuffer('image/png');
}

t.test(
  "when vector tiles fail the bundled base stands in, and only the operator's host is asked",
  async (t) => {
    const bundled = (await plain.get('static_map', VIEW)).bytes;
    const elsewhere = await localServer(t, (_, response) => response.end());
    for (const tile of [
      { status: 500, body: {} },
      { status: 404, body: {} },
      { status: 200, body: { not: 'a tile' } },
    ]) {
      const { url, requests } = await localServer(t, (_, response, { pathname }) =>
        sendReply(
          response,
          pathname === '/planet' ? { body: { tiles: [`${elsewhere.url}/t/{z}/{x}/{y}`] } } : tile,
        ),
      );
      const { api } = await startProduct(t, { settings: { OPENFREEMAP_BASE_URL: url } });
      const { bytes, headers } = await api.get('static_map', VIEW);
      t.ok(bytes.equals(bundled));
      t.equal(headers['cache-control'], 'public, max-age=60');
      t.match(requests[1].pathname, /^\/t\/5\/\d+\/\d+$/);
    }
    t.same(elsewhere.requests, []);
  },
);

t.test('a raster source wins over vector tiles', async (t) => {
  const { url, requests } = await localServer(t, (_, response) =>
    response.setHeader('content-type', 'image/png').end(square('#123456', 256)),
  );
  const { api } = await startProduct(t, {
    settings: { OPENFREEMAP_BASE_URL: url, MAP_TILE_URL: `${url}/r/{z}/{x}/{y}` },
  });
  t.ok((await colourCounter((await api.get('static_map', VIEW)).bytes))('123456') > 200_000);
  t.notOk(requests.some(({ pathname }) => pathname === '/planet'));
});

t.test("a plan's image is coloured by risk, and names the worst stretch", async (t) => {
  const { image_url } = await plan({ origin: 'Denver, CO', destination: 'Omaha, NE' });
  const bytes = Buffer.from(await (await fetch(image_url)).arrayBuffer());
  if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/image-url.png`, bytes);
  const count = await colourCounter(bytes);
  t.ok(count('cf3f24') > 300 && count('3a9f6b') > 1000);
  t.match(new URL(image_url).searchParams.get('pois'), /heavy-snow-day.*red-Heavy snow,/);
});

t.test('figures take encoded points, bars and all, and still take numbers', async (t) => {
  const draw = async (query) => (await plain.get('static_map', { imagetype: 'png', ...query })).bytes;
  const numbers = '38.5,-120.2,40.7,-120.95,43.252,-126.453';
  for (const kind of ['polyline', 'polygon']) {
    const expected = await draw({ [kind]: `width:6|${numbers}` });
    t.ok(expected.equals(await draw({ [kind]: 'width:6|_p~iF~ps|U_ulLnnqC_mqNvxq`@', shapeformat: 'cmp' })));
    t.ok(
      expected.equals(
        await draw({ [kind]: '_izlhA~rlgdF_{geC~ywl@_kwzCn`{nI|width:6', shapeformat: 'cmp6' }),
      ),
    );
    t.ok(expected.equals(await draw({ [kind]: `width:6|${numbers}`, shapeformat: 'cmp' })));
  }
  t.equal((await plain.get('static_map', { ellipse: '_p~iF~ps|U_ulLnnqC', shapeformat: 'cmp' })).status, 200);
  t.equal((await plain.get('static_map', { polyline: '_p~iF~ps|U_ul', shapeformat: 'cmp' })).status, 400);
});

t.test("marker icons come from the operator's folder alone", async (t) => {
  const MARKER_ICON_DIR = scratchFolder();
  writeFileSync(join(MARKER_ICON_DIR, 'fuel.png'), square('#abcdef', 20));
  const { api, startCopy } = await startProduct(t, { settings: { MARKER_ICON_DIR } });
  const draw = (label) => api.get('static_map', { ...VIEW, pois: `${label},40,-100` });
  t.ok((await colourCounter((await draw('icon:fuel')).bytes))('abcdef') >= 19 * 19);
  t.match((await draw('icon:../fuel')).error, { status: '422', detail: /icons are icon:fuel/ });
  writeFileSync(join(MARKER_ICON_DIR, 'notes.png'), 'not a picture');
  await t.rejects(startCopy(), /MARKER_ICON_DIR.*notes.png is not a PNG/);
  await t.rejects(startCopy({ MARKER_ICON_DIR: '', MAP_OVERLAYS: '[{"name":"x"}]' }), /MAP_OVERLAYS must be/);
});
