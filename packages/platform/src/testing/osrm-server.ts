import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { freePort } from './local-server.ts';
import { scratchFolder } from './scratch.ts';
import { serverAddress } from './suite-inputs.ts';

/** A real OSRM on loopback, with its stock car profile, for an `.osm` or `.osm.pbf` file. It ends with the test. */
export async function osrmServer(t, mapFile) {
  const home = serverAddress('OSRM_HOME');
  const program = (name) => join(home, 'bin', `osrm-${name}`);
  const map = join(scratchFolder(), basename(mapFile));
  const prepared = map.replace(/\.osm(\.pbf)?$/, '.osrm');
  copyFileSync(mapFile, map);
  execFileSync(program('extract'), ['--profile', join(home, 'share/profiles/car.lua'), map]);
  for (const step of ['partition', 'customize']) execFileSync(program(step), [prepared]);

  const port = await freePort();
  const server = spawn(program('routed'), [
    '--algorithm',
    'MLD',
    '--ip',
    '127.0.0.1',
    '--port',
    String(port),
    prepared,
  ]);
  t.teardown(() => server.kill());
  await new Promise((resolve, reject) => {
    server.stdout.on(
      'data',
      (output) => String(output).includes('waiting for requests') && resolve(undefined),
    );
    server.on('exit', (code) => reject(new Error(`OSRM ended with status ${code}`)));
  });
  return `http://127.0.0.1:${port}`;
}
