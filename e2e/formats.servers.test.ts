import { readFileSync } from 'node:fs';
import { scratchMongoUri } from '@sweater-weather/platform/testing/scratch';
import mongoose from 'mongoose';
import t from 'tap';
import { FORMAT_VERSIONS, fixtureOf, formatSuite, readFixture } from './testing/format-suite.ts';

for (const version of FORMAT_VERSIONS)
  t.test(`a MongoDB database of format version ${version} opens`, async (t) => {
    const MONGODB_URI = await scratchMongoUri(t);
    const connection = await mongoose.createConnection(MONGODB_URI).asPromise();
    for (const [name, { documents, indexes }] of Object.entries(readFixture(version, 'mongodb.json'))) {
      if (indexes.length > 0) await connection.collection(name).createIndexes(indexes);
      if (documents.length > 0) await connection.collection(name).insertMany(documents);
    }
    await connection.close();
    await formatSuite(t, version, {
      MONGODB_URI,
      APP_SECRET: readFileSync(fixtureOf(version, 'data/secret'), 'utf8'),
    });
  });
