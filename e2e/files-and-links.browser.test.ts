import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import t from 'tap';
import { DESKTOP, launchBrowser, PHONE, STORMY_PLAN, stormyProduct, visitor } from './testing/browser.ts';

const browser = await launchBrowser(t);
const { url } = await stormyProduct(t);

async function open(t, path, device) {
  const user = await visitor(t, browser, url, device);
  await user.page.goto(path);
  return {
    ...user,
    choose: (content) =>
      user.page
        .getByLabel(/^Your own route/)
        .setInputFiles({ name: 'trip', mimeType: 'text/xml', buffer: Buffer.from(content) }),
    preview: user.page.getByRole('region', { name: 'The route from your file' }),
    inAddress: (name) => new URL(user.page.url()).searchParams.getAll(name),
  };
}

await t.test('our own GPX opens again as a track, and a bad file gets a clear message', async (t) => {
  const { page, button, field, sees, choose, preview, inspect, faults } = await open(t, STORMY_PLAN, PHONE);
  await sees(/^543\smi, 8 h/);
  const [download] = await Promise.all([page.waitForEvent('download'), button('GPX').click()]);
  const gpx = readFileSync(await download.path());

  await page.goto('/');
  await page.getByText('Stops, hours and vehicle').click();
  await choose('<gpx><wpt lat="1" lon="1"/></gpx>');
  await sees('This file has no track or route');
  await choose('lat,lng');
  await sees('We cannot read this file');
  await choose(Buffer.alloc(20_000_001));
  await sees('This file is larger than 20 MB');
  await choose(zipSync({ 'doc.kml': new Uint8Array(40_000_001) }));
  await sees('This archive unpacks to more than 40 MB or 1,000 files');
  await choose(Buffer.from(`\uFEFF${gpx}`, 'utf16le'));
  for (const fact of ['Denver, CO', 'Omaha, NE', /^543\smi$/]) await preview.getByText(fact).waitFor();
  await field('Average speed, mph').fill('60');
  await inspect(t, 'track');
  await button('Plan the trip').click();
  await sees('Denver → Omaha');
  await page.reload();
  await sees(/^543\smi, 9 h/);
  t.match(page.url(), /speed=60mph#track=/);
  t.same(faults, []);
});

await t.test(
  'a KMZ is shown with its notes before planning, and the driver can take another reading',
  async (t) => {
    const { page, button, field, sees, choose, preview, inAddress, inspect, faults } = await open(
      t,
      '/',
      PHONE,
    );
    const day = (name, coordinates) =>
      `<Placemark><name>${name}</name><LineString><coordinates>${coordinates}</coordinates></LineString></Placemark>`;
    const days = [
      day('&lt;b>Last</b>', '-111.66,40.23 -111.73,40.36 -111.88,40.52 -111.89,40.76'),
      day('First', '0,0 -110.81,39.6 -111.08,39.93 -111.5,40 -111.66,40.23'),
    ];
    await page.getByText('Stops, hours and vehicle').click();
    await choose(zipSync({ 'doc.kml': Buffer.from(`<kml>${days.join('')}</kml>`) }));
    const facts = [
      'Price, UT',
      'Salt Lake City, UT',
      'We left out 1 point',
      'We changed the order',
      'It runs straight for up to 27',
    ];
    for (const fact of facts) await preview.getByText(fact).waitFor();
    t.ok(await preview.locator('polyline').first().isVisible());
    await inspect(t, 'file-notes');

    await field('What to drive').selectOption({ label: 'By road through its points' });
    await sees('We take its points for stops');
    await inspect(t, 'file-stops');
    await button('Plan the trip').click();
    await sees('Price → Salt Lake City');
    t.same([inAddress('stop').length, inAddress('speed'), new URL(page.url()).hash, faults], [5, [], '', []]);
  },
);

await t.test('a link to a route fills in the whole trip, and a short link says what to do', async (t) => {
  const { button, field, sees, inAddress, inspect, faults } = await open(t, '/', DESKTOP);
  await field('From').fill('https://maps.app.goo.gl/a1');
  await sees('Open it, and paste the full address');
  await inspect(t, 'short-link');

  const data = '!4m12!4m11!1m5!1m1!1s0x1:0x2!2m2!1d-116.2!2d43.61!1m0!1m0!2m1!2b1!3e0';
  await field('To').fill(
    `https://www.google.com/maps/dir/Grandma's/Twin+Falls,+ID/Ogden,+UT/@40,-100,5z/data=${data}?entry=${'x'.repeat(2000)}`,
  );
  await sees('We filled in the trip from the link');
  const shown = await Promise.all(['From', 'Stop 1', 'To'].map((name) => field(name).inputValue()));
  t.same(shown, ["Grandma's", 'Twin Falls, ID', 'Ogden, UT']);
  await inspect(t, 'route-link');
  await button('Plan the trip').click();
  await sees('Boise → Ogden');
  t.same(['from', 'stop', 'avoid'].flatMap(inAddress), ['43.61,-116.2', 'Twin Falls, ID', 'tolls']);
  t.same(faults, []);
});

await t.test('a link that is typed fills in the trip only when it is finished', async (t) => {
  const { page, field } = await open(t, '/', DESKTOP);
  await field('From').pressSequentially('google.com/maps/dir/Boise/Ogden');
  await page.keyboard.press('Enter');
  await page.getByText('We filled in the trip').waitFor();
  t.same([await field('From').inputValue(), await field('To').inputValue()], ['Boise', 'Ogden']);
});
