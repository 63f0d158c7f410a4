import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { emailProblems } from '../accounts/email.ts';
import { newUser } from '../accounts/new-user.ts';
import type { ApiKeys } from '../credentials/api-keys.ts';
import { BCRYPT_DIGEST } from '../passwords/hashers.ts';
import type { UserStore } from '../store/user-store.ts';
import type { UserRow } from './read-users-csv.ts';

/** What became of a row. No reason quotes it, since a slipped column could be a digest or a key. */
export type RowOutcome = { line: number } & (
  | { kind: 'imported' | 'existing' }
  | { kind: 'refused'; reason: string }
);

const BATCH_SIZE = 1000;
const API_KEY = /^[!-~]{8,200}$/;

function faultIn(
  { email, passwordDigest, apiKey, hasExtraCells }: UserRow,
  earlierLine: number | undefined,
): string | undefined {
  if (hasExtraCells) return 'it has more cells than the header';
  if (emailProblems(email).length > 0) return 'email is not an address';
  if (!BCRYPT_DIGEST.test(passwordDigest))
    return 'password_digest is not a whole $2a$, $2b$ or $2y$ bcrypt digest of cost 4 to 16';
  if (apiKey !== undefined && !API_KEY.test(apiKey))
    return 'api_key must be 8 to 200 ASCII characters, with no spaces';
  return earlierLine ? `its email is on line ${earlierLine} too` : undefined;
}

async function importBatch(
  batch: UserRow[],
  store: UserStore,
  apiKeys: ApiKeys,
  now: number,
): Promise<RowOutcome[]> {
  const outcomes: RowOutcome[] = [];
  const accepted = new Map<string, UserRow>();
  for (const typed of batch) {
    const row = { ...typed, email: normaliseEmail(typed.email) };
    const reason = faultIn(row, accepted.get(row.email)?.line);
    if (reason) outcomes.push({ line: row.line, kind: 'refused', reason });
    else accepted.set(row.email, row);
  }

  async function whyNot({ line, email }: UserRow): Promise<RowOutcome> {
    const existing = await store.findBy('email', email);
    if (!existing) return { line, kind: 'refused', reason: 'api_key belongs to another account' };
    // All the accounts of one import have the same time.
    return existing.createdAt === now
      ? { line, kind: 'refused', reason: 'its email is on an earlier line too' }
      : { line, kind: 'existing' };
  }
  const rows = [...accepted.values()];
  const inserted = await store.insertMany(rows.map((row) => newUser(row, apiKeys, now)));
  for (const [index, row] of rows.entries())
    outcomes.push(inserted[index] ? { line: row.line, kind: 'imported' } : await whyNot(row));
  return outcomes.sort((first, second) => first.line - second.line);
}

/** It only ever adds accounts, so it is safe to run twice, or again after a crash. */
export async function* importRows(
  rows: AsyncIterable<UserRow>,
  store: UserStore,
  apiKeys: ApiKeys,
  now: number,
): AsyncGenerator<RowOutcome> {
  let batch: UserRow[] = [];
  for await (const row of rows) {
    if (batch.push(row) < BATCH_SIZE) continue;
    yield* await importBatch(batch, store, apiKeys, now);
    batch = [];
  }
  yield* await importBatch(batch, store, apiKeys, now);
}
