import { localServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import {
  DESKTOP,
  launchBrowser,
  middleOf,
  PHONE,
  STORMY_PLAN,
  stormyProduct,
  visitor,
} from './testing/browser.ts';
import { eventually } from './testing/command.ts';

const TITLE = '<img src=x> Fuel';

const browser = await launchBrowser(t);
const overlay = await localServer(t, (_, response) =>
  response.setHeader('access-control-allow-origin', '*').writeHead(404).end(),
);
const { url, sandbox } = await stormyProduct(t, {
  MAP_OVERLAYS: JSON.stringify([
    { name: 'Ploughs', tiles: `${overlay.url}/wide/{z}/{x}/{y}.png`, credit: '<b>Road office</b>' },
    { name: 'Town', tiles: `${overlay.url}/close/{z}/{x}/{y}.png`, minzoom: 12 },
  ]),
});

async function open(t, address = STORMY_PLAN, device = DESKTOP) {
  const driver = await visitor(t, browser, url, device);
  await driver.page.goto(address);
  await driver.page.locator('.marker').first().waitFor();
  await driver.page.waitForLoadState('networkidle');
  return driver;
}

await t.test('radar follows the timeline, and says where and when it has no cover', async (t) => {
  const { page, button, field, sees, seesAllClear, inspect, faults } = await open(t);
  const asked = (layer) => sandbox.calls('radar').some(({ url }) => url.pathname.includes(layer));
  await button('Radar').click();
  await sees('Radar now.');
  t.ok(asked('/nexrad-n0q/'));
  await page.locator('.worst').click();
  await sees(/^Forecast radar for Fri 4:09/);
  // That is 22:09 UTC, and the nearest frame of the 14:00 run is the one at 495 minutes.
  t.ok(asked('/hrrr::REFP-F0495-202701151400/'));
  await inspect(t, 'radar');

  sandbox.break('radar', 'error', ({ pathname }) => pathname.endsWith('.png'));
  await field('Point on the route').press('End');
  await sees('The radar could not be loaded');
  sandbox.break('radar', null);
  await page.getByRole('button', { name: /^Recommended/ }).click();
  await seesAllClear();
  await field('Point on the route').press('End');
  await sees('No radar for this time');
  await page.goto('/plan?from=Paris,France&to=Lyon,France');
  await button('Radar').click();
  await sees('No radar here');
  t.same(faults, []);
});

await t.test("an operator's overlay shows within its zooms, with its credit as text", async (t) => {
  const { sees } = await open(t);
  await sees('<b>Road office</b>');
  t.same([...new Set(overlay.requests.map(({ pathname }) => pathname.split('/')[1]))], ['wide']);
});

for (const [name, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  await t.test(`on a ${name}: tap the route, draw an area, drop a pin, and make it a stop`, async (t) => {
    const { page, button, field, sees, inspect, faults } = await open(
      t,
      '/plan?from=Denver,CO&to=Hays,KS',
      device,
    );
    const tap = ({ x, y }) => (device.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
    const inAddress = (name) => new URL(page.url()).searchParams.getAll(name);
    const distance = () => page.locator('.itinerary > p').textContent();
    const [start, end] = await Promise.all(
      [0, 1].map((index) => middleOf(page.locator('.waypoint').nth(index))),
    );
    const at = (share, down = 0) => ({
      x: start.x + (end.x - start.x) * share,
      y: start.y + (end.y - start.y) * share + down,
    });

    // The markers show before the line is drawn, and until then a tap hits nothing.
    await eventually('the details of a point', async () => {
      await tap({ x: start.x + 24, y: start.y + 8 });
      const details = page.locator('.readout').getByText(/, CO$/);
      return details.waitFor({ timeout: 5000 }).then(
        () => true,
        () => false,
      );
    });

    const direct = await distance();
    await button('Edit').click();
    await button('Avoid an area').click();
    for (const corner of [at(0.4, -45), at(0.6, -45), at(0.6, 45), at(0.4, 45), at(0.4, -45)]) {
      await tap(corner);
      await page.waitForTimeout(350);
    }
    await eventually('a way round', async () => (await distance()) !== direct);
    t.equal(inAddress('area').length, 1);
    await inspect(t, 'area');

    await tap(at(0.5, 10));
    await button('Remove the area').waitFor();
    if (!device.hasTouch) {
      const [before] = inAddress('area');
      await page.mouse.move(at(0.6, 45).x, at(0.6, 45).y);
      await page.mouse.down();
      await page.mouse.move(at(0.7, 60).x, at(0.7, 60).y, { steps: 5 });
      await page.mouse.up();
      await eventually('a new shape', () => inAddress('area')[0] !== before);
      await page.locator('.plan[aria-busy=false]').waitFor();
      await page.waitForTimeout(350);
      await tap(at(0.5, 10));
    }
    await button('Remove the area').click();
    await eventually('the direct road', async () => (await distance()) === direct);

    await button('Add a pin').click();
    await tap(at(0.5, -40));
    await field('Title').fill(TITLE);
    await inspect(t, 'pin');
    await page.locator('.pin-card').getByRole('button', { name: 'Save' }).click();
    await button(TITLE).waitFor();
    await page.reload();
    await button(TITLE).click();
    await button('Make it a stop').click();
    await sees(/^Stop in /);
    t.same([inAddress('pin'), inAddress('stop').length, faults], [[], 1, []]);
  });
}
