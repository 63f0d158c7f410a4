import { scratchMongoUri } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { userStoreSuite } from '../testing/user-store-suite.ts';

t.test('users in MongoDB', async (t) => userStoreSuite(t, { MONGODB_URI: await scratchMongoUri(t) }));
