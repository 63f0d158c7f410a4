import { scratchMongoUri } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { savedTripsSuite } from './testing/saved-trips-suite.ts';

t.test('saved trips on MongoDB', async (t) => savedTripsSuite(t, { MONGODB_URI: await scratchMongoUri(t) }));
