import { ARTWORK_FOLDER } from '../src/files.ts';
import { writeBasemap } from './basemap.ts';
import { writeIcons } from './icons.ts';

await Promise.all([writeIcons(ARTWORK_FOLDER), writeBasemap(ARTWORK_FOLDER)]);
