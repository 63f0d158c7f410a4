import { createLogger } from '@sweater-weather/platform/logger';
import type { CreatePart } from '@sweater-weather/platform/part';
import { readSettings } from '@sweater-weather/platform/settings';
import { buildApp } from './app.ts';
import { createPasswords } from './passwords/passwords.ts';
import { Settings } from './settings.ts';
import { openUserStore } from './store/open-user-store.ts';

export const createPart: CreatePart = async ({ environment, clock }) => {
  const settings = readSettings(Settings, environment);
  const store = await openUserStore(settings);
  const app = buildApp({
    logger: createLogger('users', settings.LOG_LEVEL),
    appSecret: settings.APP_SECRET,
    passwords: createPasswords(settings.BCRYPT_COST),
    store,
    clock,
  });
  return app.addHook('onClose', () => store.close());
};
