import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import { emailProblems } from '../accounts/email.ts';
import { newUser } from '../accounts/new-user.ts';
import type { ApiKeys } from '../credentials/api-keys.ts';
import { BCRYPT_DIGEST } from '../passwords/hashers.ts';
import type { UserStore } from '../store/user-store.ts';
import type { UserRow } from './read-users-csv.ts';

export interface ImportReport {
  imported: number;
  /** The lines whose email has an account already, which is left as it is. */
  existing: number[];
  /** No reason quotes the row, since a slipped column could be a digest or a key. */
  refused: { line: number; reason: string }[];
}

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

/** It only ever adds accounts, so it is safe to run twice, or again after a crash. */
export async function importRows(
  rows: UserRow[],
  store: UserStore,
  apiKeys: ApiKeys,
  now: number,
): Promise<ImportReport> {
  const report: ImportReport = { imported: 0, existing: [], refused: [] };
  const lineByEmail = new Map<string, number>();

  for (const row of rows.map((typed) => ({ ...typed, email: normaliseEmail(typed.email) }))) {
    const { line, email } = row;
    const reason = faultIn(row, lineByEmail.get(email));
    if (reason) {
      report.refused.push({ line, reason });
      continue;
    }
    lineByEmail.set(email, line);
    if ((await store.insert(newUser(row, apiKeys, now))) === 'inserted') report.imported += 1;
    else if (await store.findBy('email', email)) report.existing.push(line);
    else report.refused.push({ line, reason: 'api_key belongs to another account' });
  }
  return report;
}
