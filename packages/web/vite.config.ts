import { defineConfig } from 'vite';
import { WEB_FOLDER } from './build/folder.ts';

export default defineConfig({
  // Nothing is inlined, since the content security policy allows no inline script or style.
  build: { outDir: WEB_FOLDER, assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
  worker: { format: 'es' },
});
