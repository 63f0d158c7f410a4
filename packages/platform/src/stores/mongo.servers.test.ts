import t from 'tap';
import { scratchMongoUri } from '../testing/scratch.ts';
import { openMongo } from './mongo.ts';

t.test('runs each migration once, and refuses a later format', async (t) => {
  const uri = await scratchMongoUri(t);
  const ran = [];
  const [first, second] = [async () => ran.push(1), async () => ran.push(2)];
  await (await openMongo(uri, 'towns', [first])).close();
  await (await openMongo(uri, 'towns', [first, second])).close();
  t.same(ran, [1, 2]);
  await t.rejects(openMongo(uri, 'towns', [first]), /format version 2.*only up to 1/);
});
