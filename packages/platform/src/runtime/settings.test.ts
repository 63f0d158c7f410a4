import t from 'tap';
import Type from 'typebox';
import { APP_SECRET } from '../testing/service-kit.ts';
import { readSettings, SERVER_SETTINGS, SecondsSetting, UrlSetting } from './settings.ts';

const Settings = Type.Object({
  ...SERVER_SETTINGS,
  TTL: SecondsSetting(600),
  URL: UrlSetting('https://example.com'),
});

t.test('converts values, and takes an empty one for unset', async (t) => {
  t.strictSame(readSettings(Settings, { APP_SECRET, TTL: ' 5 ', URL: '', OTHER: 'x' }), {
    APP_SECRET,
    LOG_LEVEL: 'info',
    TTL: 5,
    URL: 'https://example.com',
  });
});

t.test('names every wrong setting, and repeats no value', async (t) => {
  t.throws(() => readSettings(Settings, { TTL: 'soon', URL: 'ftp://user:hunter2@example.com' }), {
    message: [
      'APP_SECRET must be set to a random text of at least 32 characters.',
      'TTL must be a whole number of seconds.',
      'URL must be an http:// or https:// address with no query.',
    ].join('\n'),
  });
});
