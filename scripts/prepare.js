import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, ROOT, run, unlessUpToDate } from './workspace.js';

const LOCKFILE = 'pnpm-lock.yaml';

/** The packages that make files at build time, each with the sources that those files depend on. */
const GENERATORS = {
  'packages/gazetteer': [
    'packages/gazetteer/build',
    'packages/gazetteer/data',
    'packages/gazetteer/src/format',
  ],
  'packages/artwork': ['packages/artwork', 'packages/gazetteer/build'],
  'services/location': ['services/location/build', 'services/location/src/static-map', 'packages/geo'],
  'packages/web': [
    'packages/web',
    'packages/contracts',
    'packages/geo',
    'packages/map-links',
    'packages/messages',
    'packages/plan-exports',
    'packages/weather-terms',
    'packages/platform/src/formats',
  ],
  gateway: ['gateway/build'],
};

const isProductCode = (file) => !/\.test\.ts$|[\\/]testing[\\/]/.test(file);

function install() {
  const inputs = [LOCKFILE, 'pnpm-workspace.yaml'];
  return unlessUpToDate({ output: 'node_modules', inputs, announce: 'Installing dependencies…' }, () => {
    const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const found = spawnSync('pnpm --version', { cwd: ROOT, shell: true, encoding: 'utf8' }).stdout?.trim();
    const [command, ...args] =
      `pnpm@${found}` === packageManager ? ['pnpm'] : ['npx', '--yes', packageManager];
    // The build needs the development tools whatever NODE_ENV says. Our own `prepare` script would lead back here.
    const flags = [
      '--frozen-lockfile',
      '--prod=false',
      '--ignore-scripts',
      '--config.confirmModulesPurge=false',
    ];
    // Standard output is left to the command that was asked for, such as `npm pack`.
    run(command, [...args, 'install', ...flags], { stdio: ['ignore', 2, 2] });
  });
}

async function generate() {
  for (const [folder, sources] of Object.entries(GENERATORS)) {
    const output = join(folder, 'generated');
    const inputs = [join(folder, 'package.json'), ...sources.flatMap(filesUnder).filter(isProductCode)];
    await unlessUpToDate({ output, inputs, announce: `Generating the files of ${folder}…` }, () => {
      rmSync(join(ROOT, output), { recursive: true, force: true });
      run(process.execPath, ['--import=tsx', join(folder, 'build/generate.ts')]);
    });
  }
}

/** Bundles the command into dist/lib, beside dist/generated, so that `../generated` holds as it does in src. */
function bundle() {
  const sources = ['gateway', 'services', 'packages', 'scripts'].flatMap(filesUnder).filter(isProductCode);
  const inputs = [LOCKFILE, 'package.json', ...sources];
  return unlessUpToDate({ output: 'dist', inputs, announce: 'Building…' }, async () => {
    rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
    const { bundleCommand } = await import('./bundle.js');
    await bundleCommand();
    for (const folder of Object.keys(GENERATORS)) {
      const filter = (path) => !/\.inputs$|\.d\.ts$/.test(path);
      cpSync(join(ROOT, folder, 'generated'), join(ROOT, 'dist/generated'), { recursive: true, filter });
    }
  });
}

/** Installs and builds whatever is missing or out of date. */
export async function prepare() {
  await install();
  await generate();
  await bundle();
}
