import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';

const EXAMPLES = '/usr/share/doc/tilemaker/examples';

/** Real tiles that `tilemaker` makes from an extract of Andorra, served as OpenFreeMap serves its own. */
export async function andorraTileServer(t, extract) {
  const folder = scratchFolder();
  await promisify(execFile)(
    'tilemaker',
    [
      ...['--input', extract, '--output', folder, '--bbox', '1.4,42.42,1.8,42.66'],
      ...[
        '--config',
        `${EXAMPLES}/config-openmaptiles.json`,
        '--process',
        `${EXAMPLES}/process-openmaptiles.lua`,
      ],
    ],
    { maxBuffer: 1e8 },
  );
  return localServer(t, ({ headers }, response, { pathname }) => {
    if (pathname === '/planet')
      return sendReply(response, {
        body: { tiles: [`http://${headers.host}/planet/20261201_pt/{z}/{x}/{y}.pbf`], maxzoom: 14 },
      });
    const file = join(folder, pathname.replace('/planet/20261201_pt', ''));
    if (existsSync(file)) response.setHeader('content-encoding', 'gzip').end(readFileSync(file));
    else response.writeHead(204).end();
  });
}
