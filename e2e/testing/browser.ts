import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';

export const DESKTOP = { viewport: { width: 1360, height: 900 }, colorScheme: 'light' };
export const PHONE = {
  viewport: { width: 390, height: 844 },
  colorScheme: 'dark',
  isMobile: true,
  hasTouch: true,
};

function findChromium() {
  const onPath = ['chromium', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('This suite needs Chromium: put it on PATH, or set CHROMIUM.');
  return path;
}

export async function launchBrowser(t) {
  // With no GPU, WebGL is drawn in software. No name but loopback's resolves, so nothing can leave this machine.
  const args = [
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  t.teardown(() => browser.close());
  return browser;
}

/** A visitor with cookies of their own. `faults` collects script errors, and whatever the security policy blocks. */
export async function visitor(t, browser, baseURL, device = DESKTOP) {
  const context = await browser.newContext({ ...device, baseURL });
  t.teardown(() => context.close());
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on(
    'console',
    (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()),
  );

  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    page,
    faults,
    button,
    link: (name) => page.getByRole('link', { name, exact: true }),
    field: (name) => page.getByLabel(name, { exact: true }),
    sees: (text) => page.getByText(text).first().waitFor(),

    async signUp(email) {
      await page.getByRole('heading', { name: 'Sign up' }).waitFor();
      await page.getByLabel('Email').fill(email);
      for (const label of ['New password', 'The same again']) await page.getByLabel(label).fill('password');
      await button('Sign up').click();
      await page.getByRole('link', { name: 'Profile' }).waitFor();
    },

    /** Checks a view for serious axe findings and sideways scrolling. With SCREENSHOTS set, it is saved there too. */
    async inspect(t, view) {
      await page.waitForLoadState('networkidle');
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      t.same(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
        `${view} is accessible`,
      );
      t.equal(
        await page.evaluate('document.documentElement.scrollWidth'),
        device.viewport.width,
        `${view} fits the screen`,
      );
      if (process.env.SCREENSHOTS) {
        await page.screenshot({
          path: join(process.env.SCREENSHOTS, `${device.viewport.width}-${view}.png`),
          fullPage: true,
        });
      }
    },
  };
}
