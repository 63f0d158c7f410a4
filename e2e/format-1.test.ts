import { cpSync } from 'node:fs';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { FORMAT_1, formatOneSuite } from './testing/format-1-suite.ts';

t.test('a data folder of format version 1 opens', (t) => {
  const DATA_DIR = scratchFolder();
  cpSync(new URL('data', FORMAT_1), DATA_DIR, { recursive: true });
  return formatOneSuite(t, { DATA_DIR });
});
