import { statSync } from 'node:fs';
import type { Environment } from '@sweater-weather/platform/runtime/settings';
import { withAppSecret } from '../app-secret.ts';
import { streamTextFile } from '../read-text-file.ts';

const PROGRESS_EVERY = 10_000;

const loadOperator = (): Promise<typeof import('@sweater-weather/users/operator')> =>
  import('@sweater-weather/users/operator');

export async function promote(email: string, environment: Environment): Promise<void> {
  await (await loadOperator()).setRole(withAppSecret(environment), email, 'admin');
  console.log(`${email} is an administrator.`);
}

export async function demote(email: string, environment: Environment): Promise<void> {
  await (await loadOperator()).setRole(withAppSecret(environment), email, 'user');
  console.log(`${email} is an ordinary user.`);
}

export async function reissueKeys(environment: Environment): Promise<void> {
  const count = await (await loadOperator()).reissueKeys(withAppSecret(environment));
  console.log(`${count} accounts have a new API key, which each gets by logging in. The others keep theirs.`);
}

export async function importCsv(path: string, environment: Environment): Promise<void> {
  const { checkUsersCsv, importUsers } = await loadOperator();
  // A pipe can be read only once.
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) await checkUsersCsv(streamTextFile(path));

  const counts = { imported: 0, existing: 0, refused: 0 };
  const summary = (): string =>
    `${counts.imported} imported, ${counts.existing} already there, ${counts.refused} refused`;
  await importUsers(withAppSecret(environment), streamTextFile(path), (outcome) => {
    counts[outcome.kind] += 1;
    if (outcome.kind === 'existing')
      console.log(`Line ${outcome.line}: its email has an account already, which is left as it is.`);
    if (outcome.kind === 'refused') console.error(`Line ${outcome.line}: ${outcome.reason}.`);
    if ((counts.imported + counts.existing + counts.refused) % PROGRESS_EVERY === 0)
      console.log(`So far: ${summary()}.`);
  });
  console.log(`${summary()}.`);
  if (counts.refused > 0) process.exitCode = 1;
}
