import { statSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { scratchFolder } from '../testing/scratch.ts';
import { openSqlite } from './sqlite.ts';

const FIRST = "CREATE TABLE towns (name TEXT); INSERT INTO towns VALUES ('Hays')";
const SECOND = 'ALTER TABLE towns ADD COLUMN state TEXT';

t.test('runs each migration once, all or nothing, and refuses a later format', async (t) => {
  const path = join(scratchFolder(), 'new', 'towns.sqlite');
  openSqlite(path, [FIRST]).close();
  t.equal(statSync(path).mode & 0o077, 0);

  t.throws(() => openSqlite(path, [FIRST, SECOND, 'NOT SQL']));
  t.same(openSqlite(path, [FIRST, SECOND]).all('SELECT * FROM towns'), [{ name: 'Hays', state: null }]);
  t.throws(() => openSqlite(path, [FIRST]), /format version 2.*only up to 1/);
});
