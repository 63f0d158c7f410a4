import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serverAddress } from './suite-inputs.ts';

/** An empty folder that goes when the test process does. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sweater-weather-'));
  process.setMaxListeners(process.getMaxListeners() + 1);
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A new database on the server at MONGODB_URI, dropped after the test. The URI's own database is not touched. */
export async function scratchMongoUri(t) {
  const name = `sweater_weather_test_${randomUUID().slice(0, 8)}`;
  const uri = serverAddress('MONGODB_URI').replace(/^(mongodb[^:]*:\/\/[^/?]+)\/?[^?]*/, `$1/${name}`);
  const { default: mongoose } = await import('mongoose');
  const connection = await mongoose.createConnection(uri, { serverSelectionTimeoutMS: 5000 }).asPromise();
  t.teardown(async () => {
    await connection.dropDatabase();
    await connection.close();
  });
  return uri;
}
