import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { userStoreSuite } from '../testing/user-store-suite.ts';

t.test('users in SQLite', (t) => userStoreSuite(t, { DATA_DIR: scratchFolder() }));
