// Runs before anything is installed, so it uses only what Node brings.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const NOT_SOURCE = new Set(['node_modules', 'generated', 'dist']);

/** Every file at or under a path, relative to the root, leaving out what is installed or built. */
export function filesUnder(path) {
  return readdirSync(join(ROOT, path), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.has(name) && !name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(path, entry.name)) : join(path, entry.name)))
    .sort();
}

export function run(command, args, options = {}) {
  // On Windows, npx and pnpm are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Does a step unless its output exists and its inputs are as they were when it last succeeded. */
export async function unlessUpToDate({ output, inputs, announce }, step) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(ROOT, file)));
  const fingerprint = hash.digest('hex');

  const stamp = join(ROOT, output, '.inputs');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  console.error(announce);
  await step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}
