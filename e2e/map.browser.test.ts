import { freePort, localServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { launchBrowser, visitor } from './testing/browser.ts';
import { eventually } from './testing/command.ts';
import { startProduct } from './testing/product.ts';

const browser = await launchBrowser(t);

async function openPlan(t, MAP_STYLE_URL) {
  const { api, sandbox } = await startProduct(t, { keys: false, settings: { MAP_STYLE_URL } });
  sandbox.setWeather(({ lng }) => (lng > -101 && lng < -100 ? { sky: 'blizzard' } : undefined));
  const driver = await visitor(t, browser, api.url);
  await driver.page.goto('/signup');
  await driver.signUp('driver@example.com');
  await driver.page.goto('/plan?from=Denver,CO&stop=Salina,KS&stay=30&to=Chicago,IL');
  await driver.page.locator('.marker').first().waitFor();
  return driver;
}

await t.test('markers never overlap, show details, and can be dragged', async (t) => {
  const { page, button, field, sees, faults } = await openPlan(t, 'bundled');
  const markers = page.locator('.marker');
  const boxes = () =>
    markers.evaluateAll((all) => all.map((marker) => marker.getBoundingClientRect().toJSON()));
  const touch = (one, other) =>
    one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
  const overlaps = async () =>
    (await boxes()).filter((box, index, all) => all.slice(0, index).some((other) => touch(box, other)));
  const labels = () => markers.locator('.unseen').allTextContents();

  t.same(await overlaps(), []);
  await button('wind').click();
  await page.locator('.marker i').first().waitFor();
  t.same(await overlaps(), []);

  await markers.filter({ hasText: '!!!' }).first().focus();
  await page
    .locator('.readout', { hasText: 'Severe risk' })
    .getByText(/Blizzard: /)
    .waitFor();
  await markers.last().hover();
  await page.locator('.readout').getByText('Chicago, IL').waitFor();
  await field('Point on the route').focus();
  await page.keyboard.press('Home');
  await page.locator('.readout').getByText('Denver, CO').waitFor();

  const stop = await markers.filter({ has: page.locator('b', { hasText: '1' }) }).boundingBox();
  await page.mouse.move(stop.x + 10, stop.y + 16);
  await page.mouse.down();
  await page.mouse.move(stop.x + 10, stop.y - 70, { steps: 3 });
  await page.mouse.up();
  await page.waitForURL(/stop=4[01]\.\d+%2C-9[78]\./);
  await eventually('the new route', async () => (await labels()).some((label) => /, NE,/.test(label)));

  const before = await labels();
  await button('Zoom in').click();
  await eventually('more markers', async () => (await labels()).some((label) => !before.includes(label)));
  t.same(await overlaps(), []);

  await field('To').fill('London, UK');
  await button('Plan the trip').click();
  await sees('Choose places that you can drive between');
  t.same(faults, []);
});

await t.test("uses the operator's style, and the bundled borders where its tiles fail", async (t) => {
  const { url, requests } = await localServer(t, ({ headers }, response, { pathname }) => {
    response.setHeader('access-control-allow-origin', '*');
    const style = {
      version: 8,
      sources: { base: { type: 'vector', tiles: [`http://${headers.host}/{z}/{x}/{y}`] } },
      layers: [{ id: 'land', type: 'fill', source: 'base', 'source-layer': 'land' }],
    };
    if (pathname === '/style') response.end(JSON.stringify(style));
    else response.writeHead(500).end();
  });
  for (const styleUrl of [`${url}/style`, `http://127.0.0.1:${await freePort()}/style`]) {
    const { page, sees, faults } = await openPlan(t, styleUrl);
    await sees('Natural Earth');
    t.same(faults, []);
    await page.close();
  }
  t.ok(requests.some(({ pathname }) => /^\/\d+\/\d+\/\d+$/.test(pathname)));
});
