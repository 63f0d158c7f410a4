import { scratchMongoUri } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { watchingSuite } from './testing/watching-suite.ts';

t.test('watched trips on MongoDB', (t) =>
  watchingSuite(t, async (t) => ({ MONGODB_URI: await scratchMongoUri(t) })),
);
