import { prepare } from './prepare.js';
import { run } from './workspace.js';

await prepare();
run(process.execPath, ['--import=tsx', 'e2e/bench/main.ts', ...process.argv.slice(2)]);
