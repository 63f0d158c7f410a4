import { copyFile, cp } from 'node:fs/promises';
import { join } from 'node:path';
import { packageFile } from './package-file.ts';

const SWAGGER_FILES = ['swagger-ui-bundle.js', 'swagger-ui.css', 'favicon-32x32.png', 'LICENSE'];

export async function writeDocsPage(publicFolder: string): Promise<void> {
  const folder = join(publicFolder, 'docs');
  await cp(new URL('docs-page', import.meta.url), folder, { recursive: true });
  for (const file of SWAGGER_FILES)
    await copyFile(packageFile(`swagger-ui-dist/${file}`), join(folder, file));
}
