import { prepare } from './prepare.js';

await prepare();
// In this same process, so that signals reach the product.
await import('../dist/lib/main.js');
