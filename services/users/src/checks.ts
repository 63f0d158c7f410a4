import { type ListChecks, storeCheck } from '@sweater-weather/platform/runtime/checks';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { readSettings } from '@sweater-weather/platform/runtime/settings';
import { checkSecret } from './credentials/secret-check.ts';
import { smtpTransport } from './mail/mailer.ts';
import { Settings } from './settings.ts';
import { openUserStore } from './store/open-user-store.ts';

async function checkSmtp(url: string): Promise<void> {
  await (await smtpTransport(url)).verify().catch(({ code }: NodeJS.ErrnoException) => {
    throw new SetupError(`The mail server did not accept us (${code}). Check SMTP_URL.`);
  });
}

export const listChecks: ListChecks = async (environment) => {
  const settings = readSettings(Settings, environment);
  const { SMTP_URL } = settings;
  const accounts = storeCheck('Accounts, and their APP_SECRET', async () => {
    const store = await openUserStore(settings);
    return {
      ...store,
      ping: () => checkSecret(store, settings),
    };
  });
  return SMTP_URL ? [accounts, { name: 'Mail', run: () => checkSmtp(SMTP_URL) }] : [accounts];
};
