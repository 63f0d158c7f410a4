import { readFileSync } from 'node:fs';
import { scratchMongoUri } from '@sweater-weather/platform/testing/scratch';
import mongoose from 'mongoose';
import t from 'tap';
import { FORMAT_1, formatOneSuite, readFixture } from './testing/format-1-suite.ts';

t.test('a MongoDB database of format version 1 opens', async (t) => {
  const MONGODB_URI = await scratchMongoUri(t);
  const connection = await mongoose.createConnection(MONGODB_URI).asPromise();
  for (const [name, { documents, indexes }] of Object.entries(readFixture('mongodb.json'))) {
    if (indexes.length > 0) await connection.collection(name).createIndexes(indexes);
    if (documents.length > 0) await connection.collection(name).insertMany(documents);
  }
  await connection.close();
  await formatOneSuite(t, {
    MONGODB_URI,
    APP_SECRET: readFileSync(new URL('data/secret', FORMAT_1), 'utf8'),
  });
});
