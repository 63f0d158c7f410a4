import { scratchMongoUri } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { accountsSuite } from './testing/accounts-suite.ts';
import { adminSuite } from './testing/admin-suite.ts';

t.test('accounts on MongoDB', async (t) => accountsSuite(t, { MONGODB_URI: await scratchMongoUri(t) }));
t.test('administration on MongoDB', async (t) => adminSuite(t, { MONGODB_URI: await scratchMongoUri(t) }));
