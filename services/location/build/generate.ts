import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { MAP_WORKER } from '../src/map-worker-file.ts';

await build({
  entryPoints: [fileURLToPath(new URL('../src/static-map/drawing/worker.ts', import.meta.url))],
  outfile: fileURLToPath(MAP_WORKER),
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  external: ['@napi-rs/canvas'],
  logLevel: 'error',
});
