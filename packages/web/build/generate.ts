import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { openApiDocument } from '@sweater-weather/contracts/openapi/document';
import openApiTypeScript, { astToString } from 'openapi-typescript';
import { build } from 'vite';
import { WEB_FOLDER } from './folder.ts';

await mkdir(WEB_FOLDER, { recursive: true });
const types = await openApiTypeScript(JSON.stringify(openApiDocument('0')), { defaultNonNullable: false });
await writeFile(join(WEB_FOLDER, '../api.d.ts'), astToString(types));

await build({ root: fileURLToPath(new URL('..', import.meta.url)), logLevel: 'warn' });

const assets = join(WEB_FOLDER, 'assets');
for (const file of await readdir(assets))
  await writeFile(join(assets, `${file}.gz`), gzipSync(await readFile(join(assets, file))));
