import { fileURLToPath } from 'node:url';
import { writeDocsPage } from './docs-page.ts';
import { writeIcons } from './icons.ts';

const publicFolder = fileURLToPath(new URL('../generated/public', import.meta.url));
await Promise.all([writeIcons(publicFolder), writeDocsPage(publicFolder)]);
