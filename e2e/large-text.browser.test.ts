import { readFileSync } from 'node:fs';
import t from 'tap';
import { PAGES, pagePath } from '../packages/contracts/src/pages.ts';
import { LANGUAGES } from '../packages/messages/src/languages.ts';
import { launchBrowser, PHONE, STORMY_PLAN, stormyProduct, visitor } from './testing/browser.ts';
import { runCommand } from './testing/command.ts';
import { layoutFaults } from './testing/layout-faults.ts';

/** The last is the hardest, so axe looks at that one. */
const SCREENS = [
  { width: 1360, textSize: 2 },
  { width: 768, textSize: 2 },
  { width: 320, textSize: 1 },
  { width: 320, textSize: 2 },
];
const HEIGHT = 700;
const EMAIL = 'someone.with.a.long.address@example.com';

const browser = await launchBrowser(t);
const { url, api, sandbox, clock, environment } = await stormyProduct(t);
sandbox.setRoadReports(({ lat, lng }) =>
  Math.hypot(lat - 41, lng + 98.7) < 0.3 ? [{ kind: 'chains', level: 'all', vehicles: 'all' }] : [],
);

const catalogue = (language) =>
  JSON.parse(
    readFileSync(new URL(`../packages/messages/catalogues/app/${language}.json`, import.meta.url), 'utf8'),
  );

async function reader(t, language) {
  const viewport = { width: SCREENS.at(-1).width, height: HEIGHT };
  // A phone's browser would shrink a page that is too wide, and so hide the fault.
  const device = { ...PHONE, viewport, isMobile: false, locale: language, serviceWorkers: 'block' };
  const user = await visitor(t, browser, url, device);
  const { page, context, inspect } = user;
  const session = await context.newCDPSession(page);

  async function check(view) {
    await page.waitForLoadState('networkidle');
    await page.evaluate(`for (const each of document.querySelectorAll('details')) each.open = true`);
    for (const { width, textSize } of SCREENS) {
      // The browser's own setting, which media queries in rem follow too.
      await session.send('Page.setFontSizes', { fontSizes: { standard: 16 * textSize } });
      await page.setViewportSize({ width, height: HEIGHT });
      await page.waitForFunction(`getComputedStyle(document.body).fontSize === '${16 * textSize}px'`);
      // Charts take a frame to follow their box.
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
      t.same(await page.evaluate(layoutFaults), [], `${view}, ${width} pixels, text at ${100 * textSize}%`);
    }
    await inspect(t, view);
  }

  async function open(view, address, selector = 'h1') {
    await page.goto(address);
    await page.locator(selector).first().waitFor({ state: 'attached' });
    await check(view);
  }
  return { ...user, check, open };
}

const owner = await api.signUp();
const saved = await owner.send('POST', 'trips', {
  name: 'Weihnachtsferien bei den Schwiegereltern',
  origin: 'Denver, CO',
  destination: 'Omaha, NE',
  depart_at: '2027-01-15T12:00',
});
const invitation = await owner.send('POST', `trips/${saved.json.data.id}/invitation`);

await t.test('each kind of fault is noticed', async (t) => {
  const { page } = await visitor(t, browser, url, { viewport: { width: 320, height: HEIGHT } });
  await page.setContent(`
    <p style="width: 400px">Wide</p> <p style="width: 9px; overflow: hidden">Clipped</p>
    <p style="height: 0; margin: 0">Under</p> <p style="margin: 0">Over</p>
    <label class="field">Name <input style="width: 1em"></label>`);
  t.match(await page.evaluate(layoutFaults), [
    /^the page is \d+ pixels wide/,
    /^"Clipped" sticks out/,
    /^"Over" lies over "Under"/,
    /^the field "Name/,
  ]);
});

for (const language of LANGUAGES) {
  await t.test(`every view holds large text and a narrow screen, in ${language}`, async (t) => {
    const { page, button, field, faults, check, open } = await reader(t, language);
    const words = catalogue(language);

    await open('home', PAGES.home);
    await button(words['form.addStop']).click();
    await field(words['form.when']).selectOption('depart');
    await field(words['form.from']).fill('Colorado Spr');
    await page
      .getByRole('option', { name: /Colorado Springs/ })
      .first()
      .waitFor();
    await check('form');
    await field(words['form.to']).fill('https://maps.app.goo.gl/a1');
    await check('short-link');
    const stops =
      '<rtept lat="0" lon="0"/><rtept lat="38.83" lon="-104.82"/><rtept lat="40.76" lon="-111.89"/>';
    await page.locator('[type=file]').setInputFiles({
      name: 'trip.gpx',
      mimeType: 'text/xml',
      buffer: Buffer.from(`<gpx><rte>${stops}</rte><trk>${stops.replaceAll('rtept', 'trkpt')}</trk></gpx>`),
    });
    await page.getByText('Salt Lake City, UT').waitFor();
    await check('file');
    await button(words['menu.open']).click();
    await check('menu');
    await open('forecast', `${PAGES.weather}?location=Omaha,NE`, '.days li');
    await open('failure', '/plan?from=Madisn&to=Omaha,NE', '.failure');
    await open('plan', `${STORMY_PLAN}&avoid=ferries`, '.map-tools');
    await page.locator('.stretches button').first().click();
    await check('point');
    await page.getByRole('link', { name: words['drive.start'] }).click();
    await page.locator('.verdict').waitFor({ state: 'detached' });
    await check('drive');
    await page.route(/route-map/, (route) => route.abort());

    await open('not-found', '/no/such/page');
    for (const name of ['logIn', 'resetPassword', 'confirmEmail', 'unsubscribe', 'signUp'])
      await open(name, PAGES[name]);
    const email = `${language}.${EMAIL}`;
    await page.locator('[type=email]').fill(email);
    for (const input of await page.locator('[type=password]').all()) await input.fill('password');
    await page.locator('main [type=submit]').click();
    await page.getByRole('link', { name: words['menu.trips'] }).waitFor();
    await runCommand(['users', 'promote', email], environment);
    clock.advance(10_000);

    await open('join', invitation.attributes.url, 'main [type=submit]');
    await page.locator('main [type=submit]').click();
    await page.locator('.verdict').waitFor();
    await check('saved-trip');
    await open('trips', PAGES.trips, '.trip');
    await open('profile', PAGES.profile, 'main input');
    await open('users', PAGES.users, '.user');
    await open('user', pagePath('user', owner.id), 'main input');
    t.same(faults, []);
  });
}
