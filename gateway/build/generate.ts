import { copyFile, cp } from 'node:fs/promises';

const SWAGGER_FILES = ['swagger-ui-bundle.js', 'swagger-ui.css', 'favicon-32x32.png', 'LICENSE'];

const folder = new URL('../generated/docs/', import.meta.url);
await cp(new URL('docs-page', import.meta.url), folder, { recursive: true });
for (const file of SWAGGER_FILES) {
  await copyFile(new URL(`../node_modules/swagger-ui-dist/${file}`, import.meta.url), new URL(file, folder));
}
