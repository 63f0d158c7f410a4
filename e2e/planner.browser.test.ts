import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { DESKTOP, launchBrowser, PHONE, STORMY_PLAN, stormyProduct, visitor } from './testing/browser.ts';

const MAX_FIRST_SCRIPT_BYTES = 100_000;

const browser = await launchBrowser(t);
const { url } = await stormyProduct(t);

for (const [name, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  await t.test(
    `on a ${name}, a guest gets a verdict from two fields and a tap, and picks a way`,
    async (t) => {
      const { page, faults, button, field, sees, seesAllClear, inspect } = await visitor(
        t,
        browser,
        url,
        device,
      );
      await page.goto('/');
      await inspect(t, 'home');
      await field('From').fill('Omaha, NE');
      await field('To').fill('Denver, CO');
      await button('Swap the two ends').click();
      await button('Plan the trip').click();

      await sees('If you go as you asked');
      await page.locator('.worst-hazard', { hasText: 'Blizzard' }).waitFor();
      for (const selector of ['.verdict', '.worst-hazard', '.map']) {
        const { y, height } = await page.locator(selector).boundingBox();
        t.ok(y + height <= device.viewport.height, `${selector} is on the first screen`);
      }
      t.match(
        await page.locator('.verdict').innerText(),
        / at \d+:\d\d\s[AP]M/,
        "advice is on the browser's clock",
      );
      await inspect(t, 'plan');

      await page
        .locator('.stretches')
        .getByRole('button', { name: /^Blizzard, Fri \d+.\d+\sPM, miles \d+–\d+/ })
        .click();
      await page
        .locator('.readout')
        .getByText(/^Blizzard, /)
        .waitFor();
      t.equal(await page.locator('.timeline .highlight').count(), 1);
      await sees(/Clocks change to CST/);
      await inspect(t, 'plan-stretch');

      const best = page.getByRole('button', { name: /^Recommended/ });
      await best.scrollIntoViewIfNeeded();
      const { y } = await best.boundingBox();
      await best.click();
      await seesAllClear();
      t.ok(Math.abs((await best.boundingBox()).y - y) < 2, 'the card stays under the finger');
      t.equal(await best.getAttribute('aria-pressed'), 'true');
      await inspect(t, 'plan-option');
      t.same(faults, []);
    },
  );
}

await t.test('a tapped card stays in place where the page cannot scroll to keep it there', async (t) => {
  // The whole page fits on this screen, so it can scroll neither way.
  const device = { ...DESKTOP, viewport: { width: 1000, height: 2400 }, serviceWorkers: 'block' };
  for (const start of ['bad weather', 'good weather']) {
    const { page, sees, seesAllClear } = await visitor(t, browser, url, device);
    await page.route(/route-map/, (route) => route.abort());
    await page.goto(STORMY_PLAN);
    const taps = [
      { card: page.locator('.options button').first(), verdict: 'good', seesIt: seesAllClear },
      {
        card: page.locator('.options button').last(),
        verdict: 'bad',
        seesIt: () => sees('If you go as you asked'),
      },
    ];
    if (start === 'good weather') {
      await page.locator('.verdict .primary').click();
      await seesAllClear();
      taps.reverse();
    }
    for (const { card, verdict, seesIt } of taps) {
      const { y } = await card.boundingBox();
      await card.click();
      await seesIt();
      const moved = Math.abs((await card.boundingBox()).y - y);
      t.ok(moved < 2, `starting in ${start}, the ${verdict} verdict moves it by ${moved} pixels`);
    }
  }
});

await t.test('a break reads as its nights, or as a wait', async (t) => {
  const { page, sees, inspect } = await visitor(t, browser, url, { ...PHONE, serviceWorkers: 'block' });
  const rest = (place, from, to, fields) => ({
    place,
    distance: 100,
    arrive_at: `2027-01-${from}:00-07:00`,
    depart_at: `2027-01-${to}:00-07:00`,
    ...fields,
  });
  const breaks = [
    rest('Brush', '20T21:12', '22T06:00', { kind: 'night', nights: 2 }),
    rest('Sterling', '22T07:53', '22T17:00', { kind: 'wait', nights: 0 }),
    rest('Ovid', '22T18:00', '22T19:00', { kind: 'wait', nights: 0 }),
    rest('Brule', '22T23:00', '23T01:00', { kind: 'wait', nights: 0 }),
    // As in a plan that was kept from a release without `nights`.
    rest('Paxton', '23T21:00', '24T06:00', { kind: 'night' }),
  ];
  await page.route('**/guest_trip_plans', async (route) => {
    const json = await (await route.fetch()).json();
    json.data.attributes.breaks = breaks;
    await route.fulfill({ json });
  });
  await page.goto(STORMY_PLAN);
  await sees('3 nights · 3 waits');
  const steps = await page.locator('.itinerary li').allTextContents();
  t.same(
    steps.slice(-9).map((step) => step.replace(/\s/g, ' ')),
    [
      '9:12 PM Stay 2 nights in Brush',
      '6:00 AM Leave Brush',
      '7:53 AM Wait in Sterling for 9 h 7 min',
      '5:00 PM Leave Sterling',
      '6:00 PM Wait in Ovid until 7:00 PM',
      '11:00 PM Wait in Brule for 2 h',
      '1:00 AM Leave Brule',
      '9:00 PM Sleep in Paxton',
      '6:00 AM Leave Paxton',
    ],
  );
  await inspect(t, 'breaks');
});

await t.test('the first verdict needs under 100 KB of script, and no map', async (t) => {
  const { page, sees } = await visitor(t, browser, url, { ...PHONE, serviceWorkers: 'block' });
  const scripts = [];
  await page.route(/route-map/, (route) => route.abort());
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(STORMY_PLAN);
  await sees('If you go as you asked');
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  t.ok(bytes > 0 && bytes <= MAX_FIRST_SCRIPT_BYTES, `${bytes} bytes`);
});

await t.test('picking another time keeps the deadline and the keyboard focus', async (t) => {
  const { page, sees } = await visitor(t, browser, url);
  await page.goto(`${STORMY_PLAN}&arrive=2027-01-17T18:00`);
  const times = page.locator('.departures button');
  await times.first().focus();
  const offered = await times.allTextContents();
  await page.keyboard.press('Enter');
  await sees('This is a time that you picked');
  t.equal(new URL(page.url()).searchParams.get('arrive'), '2027-01-17T18:00');
  await sees(/^by Sun, Jan 17/);
  t.same(await times.allTextContents(), offered);
  t.equal(
    await times.first().evaluate((button) => button === document.activeElement && button.ariaPressed),
    'true',
  );
});

await t.test('a misspelt place, or a time that has passed, has a way on and no "Try again"', async (t) => {
  const device = {
    ...PHONE,
    geolocation: { latitude: 41.124, longitude: -100.765 },
    permissions: ['geolocation'],
  };
  const { page, button, sees, inspect } = await visitor(t, browser, url, device);
  await page.goto(`${STORMY_PLAN}&depart=2027-01-10T08:00`);
  await sees('This departure has passed.');
  t.equal(await button('Try again').count(), 0);
  await inspect(t, 'passed');
  await page.getByRole('link', { name: 'I am on the road already' }).click();
  await page.locator('.glance', { hasText: 'Blizzard from' }).waitFor();

  await page.goto('/plan?from=Madisn&to=Omaha,NE');
  await page
    .getByRole('button', { name: /^Did you mean Madison, WI/ })
    .first()
    .click();
  await sees('Madison → Omaha');
});

await t.test('a plan goes along as links, files and one printed page', async (t) => {
  const { page, button, link, sees } = await visitor(t, browser, url, PHONE);
  const address = '/plan?from=Seattle,WA&stop=Omaha,NE&stay=60&to=New+York,NY';
  await page.goto(address);
  await sees('Day by day');
  // As on a page served over plain HTTP.
  await page.evaluate(() => delete Crypto.prototype.randomUUID);
  t.match(await link('Google Maps').getAttribute('href'), /origin=47\.6.*destination=40\.7.*waypoints=41\.2/);
  t.match(await link('Apple Maps').getAttribute('href'), /source=47\.6.*destination=40\.7.*waypoint=41\.2/);

  async function saved(label) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(label).click()]);
    return readFileSync(await download.path(), 'utf8');
  }
  t.match(await saved('GPX'), /<gpx .*<name>Seattle, WA to New York, NY<.*<trkpt/s);
  const calendar = await saved('Calendar');
  t.match(calendar, /DTSTART:20270115T160000Z\s+DTEND:\w+\s+SUMMARY:Seattle\\, WA to /);
  t.equal(calendar.split('BEGIN:VEVENT').length - 1, 1 + (await page.getByText(/^Sleep in/).count()));

  const pdf = await page.pdf({
    format: 'Letter',
    path: process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/print.pdf`,
  });
  t.match(pdf.toString('latin1'), /\/Count 1\b/);
  t.notMatch(pdf.toString('latin1'), /\/Count [2-9]/);

  const uidsIn = (file) => file.match(/^UID:.*/gm);
  await page.goto(`${address}&depart=2027-01-15T15:00&daily=0`);
  const shorter = await saved('Calendar');
  t.strictSame(uidsIn(shorter), uidsIn(calendar), 'a new plan of the trip replaces each event');
  t.match(shorter, 'STATUS:CANCELLED');
  await page.goto(`${address}&depart=2027-01-16T08:00`);
  t.notMatch(await saved('Calendar'), uidsIn(calendar)[0], "the next day's trip is another");
});

await t.test("the browser's locale chooses the language, the units and the clock", async (t) => {
  const german = await visitor(t, browser, url, { ...PHONE, colorScheme: 'light', locale: 'de-DE' });
  await german.page.goto('/');
  await german.inspect(t, 'home');
  await german.page.goto(STORMY_PLAN);
  await german.sees('Wenn Sie wie gewünscht fahren');
  await german.page.locator('.worst-hazard', { hasText: 'Schneesturm' }).waitFor();
  t.notMatch(await german.page.locator('main').innerText(), /\b(the|near|PM|mph|Leave)\b|\d{4}-\d\d-\d\d/);
  await german.sees(/km \d+–\d+/);
  await german.inspect(t, 'plan');
  await german.page.goto('/?location=Omaha,NE');
  await german.sees('Bedeckt');
  await german.inspect(t, 'forecast');

  const british = await visitor(t, browser, url, { ...DESKTOP, colorScheme: 'dark', locale: 'en-GB' });
  await british.page.goto(STORMY_PLAN);
  await british.sees(/\d\d:00, miles \d+/);
  await british.sees('Temperature, -8° to 20°');
  await british.inspect(t, 'plan');
  await british.button('Menu').click();
  await british.field('Language').selectOption('fr');
  await british.sees('Si vous partez comme demandé');
});
