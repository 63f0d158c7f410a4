import { freePort, localServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { DESKTOP, launchBrowser, middleOf, PHONE, stormyProduct, visitor } from './testing/browser.ts';
import { eventually } from './testing/command.ts';

const browser = await launchBrowser(t);

async function openPlan(
  t,
  settings = {},
  device = DESKTOP,
  address = '/plan?from=Denver,CO&stop=Salina,KS&stay=30&to=Chicago,IL',
) {
  const driver = await visitor(t, browser, (await stormyProduct(t, settings)).url, device);
  await driver.page.goto(address);
  await driver.page.locator('.marker').first().waitFor();
  return driver;
}

async function overlaps(page) {
  const boxes = await page
    .locator('.marker')
    .evaluateAll((all) => all.map((marker) => marker.getBoundingClientRect().toJSON()));
  const touch = (one, other) =>
    one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
  return boxes.filter((box, index) => boxes.slice(0, index).some((other) => touch(box, other)));
}

await t.test(
  'markers never overlap and show details, and a dragged stop gets a name and can be undone',
  async (t) => {
    const { page, button, field, sees, faults } = await openPlan(t);
    const labels = () => page.locator('.marker .unseen').allTextContents();
    t.same(await overlaps(page), []);
    await button('Wind').click();
    await page.locator('.marker .wind').first().waitFor();
    t.same(await overlaps(page), []);

    await page.locator('.worst-hazard').hover();
    await page
      .locator('.readout')
      .getByText(/^Blizzard, /)
      .waitFor();
    await field('Point on the route').focus();
    await page.keyboard.press('Home');
    await page.locator('.readout').getByText('Denver, CO').waitFor();

    const stop = await middleOf(page.locator('.waypoint').nth(1));
    await page.mouse.move(stop.x, stop.y);
    await page.mouse.down();
    await page.mouse.move(stop.x, stop.y - 120, { steps: 3 });
    await page.mouse.up();
    await page.waitForURL(/stop=[A-Z][\w+]+%2C\+NE/);
    await sees(/^Stop in .*, NE/);
    await button('Undo').click();
    await sees('Stop in Salina, KS');

    const before = await labels();
    await button('Zoom in').click();
    await eventually('more markers', async () => (await labels()).some((label) => !before.includes(label)));
    t.same(await overlaps(page), []);
    t.same(faults, []);
  },
);

await t.test(
  'on a phone, the worst hazard shows beside the destination, and a swipe moves no stop',
  async (t) => {
    const { page, button, swipe, inspect } = await openPlan(
      t,
      {},
      PHONE,
      '/plan?from=Denver,CO&to=Grand+Island,NE',
    );
    t.same([await page.locator('.worst-hazard').count(), await page.locator('.waypoint').count()], [1, 2]);
    t.same(await overlaps(page), []);

    const address = page.url();
    const start = await middleOf(page.locator('.waypoint').first());
    await swipe(start, { x: start.x, y: start.y - 120 });
    await page.waitForFunction('scrollY > 50');
    await inspect(t, 'after-swipe');
    t.equal(page.url(), address);

    await button('Edit').click();
    const again = await middleOf(page.locator('.waypoint').first());
    await swipe(again, { x: again.x, y: again.y - 60 });
    await page.waitForURL(/from=[A-Z][\w+]+%2C\+(CO|WY)/);
    t.notMatch(page.url(), 'Denver');
  },
);

await t.test('the map follows dark mode while it is open', async (t) => {
  const { url, requests } = await localServer(t, (_, response) =>
    response
      .setHeader('access-control-allow-origin', '*')
      .end(JSON.stringify({ version: 8, sources: {}, layers: [] })),
  );
  const { page, faults } = await openPlan(t, {
    MAP_STYLE_URL: `${url}/light`,
    MAP_DARK_STYLE_URL: `${url}/dark`,
  });
  await eventually('the light style', () => requests.length === 1);
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually('the dark style', () => requests.length === 2);
  t.same([requests.map(({ pathname }) => pathname), faults], [['/light', '/dark'], []]);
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
    const { page, sees, faults } = await openPlan(t, { MAP_STYLE_URL: styleUrl });
    await sees('Natural Earth');
    t.same(faults, []);
    await page.close();
  }
  t.ok(requests.some(({ pathname }) => /^\/\d+\/\d+\/\d+$/.test(pathname)));
});
