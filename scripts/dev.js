// The demo from source. The servers restart on a change, and Vite serves the web app with hot reloading.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepare } from './prepare.js';
import { ROOT } from './workspace.js';

const WEB = join(ROOT, 'packages/web');
const HOST = '127.0.0.1';
const port = Number(process.env.PORT ?? 3000);
const gatewayPort = port + 1;

await prepare();

const servers = spawn(
  process.execPath,
  ['--watch', '--watch-preserve-output', '--import=tsx', 'packages/cli/src/main.ts', 'demo'],
  {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, HOST, PORT: gatewayPort, PUBLIC_URL: `http://${HOST}:${port}` },
  },
);
process.on('exit', () => servers.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

const { createServer } = await import(
  pathToFileURL(createRequire(join(WEB, 'package.json')).resolve('vite'))
);
const vite = await createServer({
  root: WEB,
  clearScreen: false,
  server: {
    host: HOST,
    port,
    strictPort: true,
    proxy: { '^/(api/|icons|basemap|docs|openapi|health|ready)': `http://${HOST}:${gatewayPort}` },
  },
  // The gateway adds this tag to the built page. It makes the app say that its weather is simulated.
  plugins: [
    {
      name: 'demo-label',
      transformIndexHtml: () => [{ tag: 'meta', attrs: { name: 'settings', content: '{"isDemo":true}' } }],
    },
  ],
});
await vite.listen();
console.log(
  `\nOpen http://${HOST}:${port}, which reloads on a change. The gateway behind it is on port ${gatewayPort}.\n`,
);
