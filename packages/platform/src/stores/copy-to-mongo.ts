import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import mongoose, { type Connection } from 'mongoose';
import { insertNew } from './mongo.ts';
import type { RecordSet } from './record-set.ts';

export interface CopyReport {
  name: string;
  total: number;
  copied: number;
  /** Those that MongoDB lacks or holds otherwise, after the copy. */
  different: number;
}

export type OnProgress = (name: string, done: number) => void;

const PAGE_SIZE = 1000;

function* pagesOf({ page }: RecordSet): Generator<{ id: string }[]> {
  for (
    let records = page('', PAGE_SIZE);
    records.length > 0;
    records = page(records.at(-1)?.id ?? '', PAGE_SIZE)
  )
    yield records;
}

function fingerprintOf(sets: RecordSet[]): string {
  const hash = createHash('sha256');
  for (const set of sets) for (const records of pagesOf(set)) hash.update(JSON.stringify(records));
  return hash.digest('hex');
}

async function copySet(connection: Connection, set: RecordSet, onProgress: OnProgress): Promise<CopyReport> {
  const collection = connection.collection<{ _id: string }>(set.name);
  const report = { name: set.name, total: 0, copied: 0, different: 0 };
  for (const records of pagesOf(set)) {
    const documents = records.map(({ id, ...fields }) => ({ _id: id, ...fields }));
    report.copied += (await insertNew(collection, documents)).filter(Boolean).length;
    const stored = await collection.find({ _id: { $in: records.map(({ id }) => id) } }).toArray();
    const byId = new Map(stored.map((document) => [document._id, document]));
    report.different += documents.filter(
      (document) => !isDeepStrictEqual(byId.get(document._id), document),
    ).length;
    report.total += records.length;
    onProgress(set.name, report.total);
  }
  return report;
}

/**
 * Adds a store's records to MongoDB, changing none that is there, and reads each back to compare. Null means that this
 * very data was copied before: copying it again would bring back what has since been deleted.
 */
export async function copyToMongo(
  uri: string,
  store: string,
  sets: RecordSet[],
  onProgress: OnProgress,
): Promise<CopyReport[] | null> {
  const connection = await mongoose
    .createConnection(uri, { writeConcern: { w: 'majority', journal: true } })
    .asPromise();
  try {
    const formats = connection.collection<{ _id: string; copiedFrom?: string }>('formats');
    const fingerprint = fingerprintOf(sets);
    if ((await formats.findOne({ _id: store }))?.copiedFrom === fingerprint) return null;
    const reports: CopyReport[] = [];
    for (const set of sets) reports.push(await copySet(connection, set, onProgress));
    if (reports.every(({ different }) => different === 0))
      await formats.updateOne({ _id: store }, { $set: { copiedFrom: fingerprint } });
    return reports;
  } finally {
    await connection.close();
  }
}
