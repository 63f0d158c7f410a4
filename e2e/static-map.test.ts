import { createCanvas, loadImage } from '@napi-rs/canvas';
import { localServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { startProduct } from './testing/product.ts';

const { api } = await startProduct(t);
const PLAINS = { center: '39,-100', zoom: 6, size: '400,300', imagetype: 'png' };

async function draw(query, at = api) {
  const { bytes, headers, text } = await at.get('static_map', query);
  const image = await loadImage(bytes).catch(() => Promise.reject(new Error(text)));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const colourAt = (x, y) => Buffer.from(context.getImageData(x, y, 1, 1).data.slice(0, 3)).toString('hex');
  return { bytes, headers, size: [image.width, image.height], colourAt };
}

t.test('draws each type of image at the size asked, with no credential', async (t) => {
  const types = {
    jpg: ['image/jpeg', 'ffd8ff'],
    jpeg: ['image/jpeg', 'ffd8ff'],
    png: ['image/png', '89504e'],
    gif: ['image/gif', '474946'],
  };
  for (const [imagetype, expected] of Object.entries(types)) {
    const { headers, bytes, size } = await draw({ ...PLAINS, imagetype, key: 'ignored' });
    t.same([headers['content-type'], bytes.toString('hex', 0, 3), size], [...expected, [400, 300]]);
  }
  t.has((await draw({ location: 'denver,co', showicon: 'true' })).headers, {
    'content-type': 'image/jpeg',
    'x-resolved-location': 'Denver%2C%20CO',
  });
});

t.test('land, sea and lakes are where they should be', async (t) => {
  const middle = async (center) => (await draw({ ...PLAINS, center, zoom: 9 })).colourAt(200, 150);
  const [sea, lake, desert] = [await middle('30,-40'), await middle('43.5,-87'), await middle('23,5')];
  t.equal(lake, sea);
  t.not(desert, sea);
});

t.test('markers and figures lie where they are told to', async (t) => {
  t.equal((await draw({ ...PLAINS, mcenter: '39,-100,100,-50' })).colourAt(300, 100), 'c62f2f');
  const filled = await draw({
    ...PLAINS,
    center: '0,-30',
    polygon: 'fill:0xFF00FF00|1,-31,1,-29,-1,-29,-1,-31',
    ellipse: 'fill:0x0000FF|1,-28,-1,-26',
  });
  t.same([filled.colourAt(200, 150), filled.colourAt(336, 150)], ['00ff00', '0000ff']);

  const dateLine = await draw({
    size: '400,300',
    imagetype: 'png',
    polyline: 'color:0xFF0000|width:9|0,179.95,0,-179.95',
  });
  t.same(
    [dateLine.colourAt(200, 150), dateLine.colourAt(20, 150)].map((colour) => colour === 'ff0000'),
    [true, false],
  );
});

t.test('the scale bar and decluttering change the image', async (t) => {
  const crowded = { ...PLAINS, pois: '1,39,-100|2,39,-100|snow,39,-100' };
  const variants = [{}, { scalebar: false }, { scalebarPos: 'top' }, { declutter: true }];
  const images = await Promise.all(
    variants.map(async (more) => (await draw({ ...crowded, ...more })).bytes.toString('base64')),
  );
  t.equal(new Set(images).size, 4);
});

t.test('what cannot be drawn gets a 4xx that says why', async (t) => {
  const cases = [
    [{ size: '3841,10' }, '422', /3840/],
    [{ size: 'big' }, '400', /width,height/],
    [{ type: 'sat' }, '422', /no tiles for type=sat/],
    [{ session: 'abc' }, '422', /only MapQuest holds/],
    [{ xis: 'icon.png,1,C,39,-100' }, '422', /never fetches/],
    [{ pois: Array(201).fill('1,1,1').join('|') }, '422', /200 markers/],
    [{ shape: '??'.repeat(2001), shapeformat: 'cmp' }, '422', /2000 points/],
    [{ polyline: 'color:red|1,1,2,2' }, '400', /0xRRGGBB/],
    [{ center: '' }, '400', /Give center/],
    [{ location: 'qwzxqwzx' }, '404', /no place/],
  ];
  for (const [query, status, detail] of cases)
    t.match((await api.get('static_map', { ...PLAINS, ...query })).error, { status, detail });
});

t.test("the operator's tiles are used, and only a map may fall back on the bundled base", async (t) => {
  const tile = createCanvas(256, 256);
  Object.assign(tile.getContext('2d'), { fillStyle: '#123456' }).fillRect(0, 0, 256, 256);
  const { url, requests } = await localServer(t, (_, response, { pathname }) =>
    pathname.startsWith('/sat')
      ? response.setHeader('content-type', 'image/png').end(tile.toBuffer('image/png'))
      : response.writeHead(500).end(),
  );
  const settings = {
    SAT_TILE_URL: `${url}/sat/{z}/{x}/{y}.png?key=k`,
    MAP_TILE_URL: `${url}/map/{z}/{x}/{y}`,
    HYB_TILE_URL: `${url}/hyb/{z}/{x}/{y}`,
  };
  const { api: tiled } = await startProduct(t, { settings });

  t.equal((await draw({ ...PLAINS, type: 'sat' }, tiled)).colourAt(200, 150), '123456');
  t.ok(requests.some(({ pathname, search }) => pathname + search === '/sat/6/14/24.png?key=k'));
  t.same((await draw(PLAINS, tiled)).bytes, (await draw(PLAINS)).bytes);
  t.equal((await tiled.get('static_map', { ...PLAINS, type: 'hyb' })).status, 502);
});

t.test('a plan links to its own image, which says that it is simulated', async (t) => {
  const driver = await api.signUp();
  const { image_url } = (
    await driver.send('POST', 'trip_plans', { origin: 'New York, NY', destination: 'Los Angeles, CA' })
  ).attributes;
  t.ok(image_url.length < 2000);
  t.match(new URL(image_url).searchParams.get('caption'), /Simulated/);
  t.same((await draw(new URL(image_url).searchParams)).size, [800, 450]);
});
