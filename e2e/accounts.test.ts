import t from 'tap';
import { accountsSuite } from './testing/accounts-suite.ts';

t.test('accounts on SQLite', (t) => accountsSuite(t, {}));
