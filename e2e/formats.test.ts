import { join } from 'node:path';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { runCommand } from './testing/command.ts';
import { copyOfDataFolder, FORMAT_VERSIONS, formatSuite } from './testing/format-suite.ts';

for (const version of FORMAT_VERSIONS)
  t.test(`a data folder of format version ${version} opens`, (t) =>
    formatSuite(t, version, { DATA_DIR: copyOfDataFolder(version) }),
  );

t.test('a backup holds all of the newest format', async (t) => {
  const [version, DATA_DIR] = [FORMAT_VERSIONS.at(-1), join(scratchFolder(), 'copy')];
  t.equal((await runCommand(['backup', DATA_DIR], { DATA_DIR: copyOfDataFolder(version) })).code, 0);
  await formatSuite(t, version, { DATA_DIR });
});
