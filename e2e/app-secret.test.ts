import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import Database from 'libsql';
import t from 'tap';
import { fixtureOf, readFixture } from './testing/format-suite.ts';
import { startProduct } from './testing/product.ts';
import { secretSuite } from './testing/secret-suite.ts';

t.test('a changed secret is refused, rotated or replaced', (t) => secretSuite(t, {}));

t.test(
  'a store of format 1 that is split between two secrets opens with either, and is joined with both',
  async (t) => {
    const other = 'x'.repeat(32);
    const { api, environment } = await startProduct(t, { settings: { APP_SECRET: other } });
    const newcomer = await api.signUp();
    function splitStore() {
      const DATA_DIR = scratchFolder();
      cpSync(fixtureOf(1, 'data'), DATA_DIR, { recursive: true });
      const database = new Database(join(DATA_DIR, 'users.sqlite'));
      const columns = database
        .prepare('PRAGMA table_info(users)')
        .all()
        .map(({ name }) => name);
      database.exec(
        `ATTACH '${join(environment.DATA_DIR, 'users.sqlite')}' AS other; INSERT INTO users SELECT ${columns} FROM other.users`,
      );
      database.close();
      return DATA_DIR;
    }
    const { owner } = readFixture(1, 'expected.json').users;
    const original = readFileSync(fixtureOf(1, 'data/secret'), 'utf8');
    async function logIns(settings) {
      const { api } = await startProduct(t, { settings: { DATA_DIR: splitStore(), ...settings } });
      const accounts = [{ email: owner.profile.email, password: owner.password }, newcomer];
      return Promise.all(
        accounts.map(async ({ email, password }) => (await api.post('sessions', { email, password })).status),
      );
    }
    t.same(await logIns({}), [200, 503]);
    t.same(await logIns({ APP_SECRET: other }), [503, 200]);
    t.same(await logIns({ APP_SECRET: other, APP_SECRET_PREVIOUS: original }), [200, 200]);
    await t.rejects(logIns({ APP_SECRET: 'y'.repeat(32) }), /another APP_SECRET/);
  },
);
