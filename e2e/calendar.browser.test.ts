import { readFileSync } from 'node:fs';
import t from 'tap';
import { launchBrowser, visitor } from './testing/browser.ts';
import { startProduct } from './testing/product.ts';

const browser = await launchBrowser(t);
const { api } = await startProduct(t);

await t.test(
  "a trip's calendar events stay its own once it is saved, and moved to another day",
  async (t) => {
    const { page, button, signUp } = await visitor(t, browser, api.url);
    const planOn = (day) => `/plan?from=Denver,CO&to=Pueblo,CO&depart=2027-01-${day}T09:00`;
    async function downloaded() {
      const [download] = await Promise.all([page.waitForEvent('download'), button('Calendar').click()]);
      const [, uid, day] = /^UID:(\S+).*^DTSTART:202701(\d\d)/ms.exec(
        readFileSync(await download.path(), 'utf8'),
      );
      return { uid, day };
    }
    async function save(label) {
      await button(label).click();
      await button('Share by link').waitFor();
    }

    await page.goto('/signup');
    await signUp('driver@example.com');
    await page.goto(planOn(16));
    const { uid } = await downloaded();
    await save('Save the trip');
    t.same(await downloaded(), { uid, day: '16' });

    await page.goto(`${planOn(18)}&trip=${page.url().split('/').at(-1)}`);
    await save('Save the changes');
    t.same(await downloaded(), { uid, day: '18' });

    await page.goto(planOn(16));
    t.not((await downloaded()).uid, uid, 'a new trip on the old day');
  },
);
