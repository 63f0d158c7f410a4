import t from 'tap';
import { accountsSuite } from './testing/accounts-suite.ts';
import { adminSuite } from './testing/admin-suite.ts';

t.test('accounts on SQLite', (t) => accountsSuite(t, {}));
t.test('administration on SQLite', async (t) => adminSuite(t, {}));
