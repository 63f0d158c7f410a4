import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { withAppSecret } from './app-secret.ts';
import { readEnvironment } from './environment.ts';

function read(content, variables = {}) {
  const path = join(scratchFolder(), '.env');
  writeFileSync(path, content);
  return readEnvironment(variables, path);
}

t.test('the environment wins over .env, unless its value is empty', async (t) => {
  t.strictSame(read('PORT=1\nHOST=a\nCONTACT=\n', { PORT: '2', HOST: '' }), { PORT: '2', HOST: 'a' });
});

t.test('a .env saved on Windows reads the same', async (t) => {
  const text = '\uFEFFPORT=4000\r\n# The data\r\nDATA_DIR="Données"\r\n';
  for (const encoding of ['utf8', 'utf16le']) {
    t.strictSame(read(Buffer.from(text, encoding)), { PORT: '4000', DATA_DIR: 'Données' });
  }
  t.throws(() => read(Buffer.from(text.slice(1), 'latin1')), /\.env: .*UTF-8/);
});

t.test('a line that sets nothing spoils no other', async (t) => {
  for (const line of ['  ', '\t', '\t# A note', 'stray words', '# HOST=b']) {
    for (const end of ['\n', '\r\n', '\r']) {
      t.strictSame(read(['PORT=1', line, 'HOST=a', line].join(end)), { PORT: '1', HOST: 'a' });
    }
  }
});

t.test('the secret is made once, and kept private', async (t) => {
  const DATA_DIR = join(scratchFolder(), 'data');
  const { APP_SECRET } = withAppSecret({ DATA_DIR });
  t.match(APP_SECRET, /^[0-9a-f]{64}$/);
  t.equal(withAppSecret({ DATA_DIR }).APP_SECRET, APP_SECRET);
  t.equal(statSync(join(DATA_DIR, 'secret')).mode & 0o077, 0);
});
