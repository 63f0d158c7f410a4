import type { Environment } from '@sweater-weather/platform/runtime/settings';
import { withAppSecret } from '../app-secret.ts';
import { readTextFile } from '../read-text-file.ts';

const loadOperator = (): Promise<typeof import('@sweater-weather/users/operator')> =>
  import('@sweater-weather/users/operator');

export async function promote(email: string, environment: Environment): Promise<void> {
  await (await loadOperator()).promoteUser(withAppSecret(environment), email);
  console.log(`${email} is an administrator.`);
}

export async function importCsv(path: string, environment: Environment): Promise<void> {
  const csv = readTextFile(path);
  const { imported, existing, refused } = await (await loadOperator()).importUsers(
    withAppSecret(environment),
    csv,
  );
  for (const line of existing)
    console.log(`Line ${line}: its email has an account already, which is left as it is.`);
  for (const { line, reason } of refused) console.error(`Line ${line}: ${reason}.`);
  console.log(`${imported} imported, ${existing.length} already there, ${refused.length} refused.`);
  if (refused.length > 0) process.exitCode = 1;
}
