import { fileURLToPath } from 'node:url';

// This file stays directly in src/, so that the relative path holds in the bundle too.
export const DOCS_FOLDER: string = fileURLToPath(new URL('../generated/docs', import.meta.url));
