import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import { serveCommand } from '../testing/command.ts';
import { benchProduct, median, report, timed } from './kit.ts';

const STARTS = 5;
const MAX_CONCURRENT_LOOKUPS = 16;
/** As the manual advises for 512 MB. With no limit, the figure is mostly garbage that Node has not yet collected. */
const HEAP_LIMIT = '--max-old-space-size=256';

const megabytesOf = ({ pid }) =>
  Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024);

export async function startUp(run) {
  const [times, baseline] = [[], []];
  const DATA_DIR = scratchFolder();
  for (let index = 0; index < STARTS; index++) {
    const before = performance.now();
    execFileSync(process.execPath, ['-e', '']);
    const start = performance.now();
    const product = await serveCommand(run, ['start'], { DATA_DIR });
    times.push(performance.now() - start);
    baseline.push(start - before);
    if (index === 0)
      report('Memory, idle', `${await sleep(2000).then(() => megabytesOf(product.child))} MB`, '250 MB');
    await product.stop();
  }
  report(
    'Ready after start',
    `${(median(times) / 1000).toFixed(2)} s, ${Math.round(median(times) / median(baseline))} times an empty Node`,
    '2 s',
  );
}

export async function memory(run) {
  const { api, sandbox, child } = await benchProduct(run, {
    settings: { WEATHER_PROVIDERS: 'weatherapi', NODE_OPTIONS: HEAP_LIMIT },
  });
  // Short forecasts keep the run to minutes. The caches are bounded in bytes, so they fill just the same.
  sandbox.limitWeatherApiDays(1);
  let asked = 0;
  async function megabytesAfter(count) {
    const samples = [];
    const ask = async () => {
      for (let place = asked++; place < count; place = asked++) {
        await timed(() =>
          api.forecast(`${32 + (place % 400) * 0.03},${-110 + Math.floor(place / 400) * 0.1}`),
        );
        if (place > count - 2000 && place % 200 === 0) samples.push(megabytesOf(child));
      }
    };
    await Promise.all(Array.from({ length: MAX_CONCURRENT_LOOKUPS }, ask));
    return median(samples);
  }
  const [early, late] = [await megabytesAfter(10_000), await megabytesAfter(100_000)];
  report(
    'Memory under load, at 10,000 and 100,000 places',
    `${early} and ${late} MB, ${(late / early).toFixed(2)} times`,
    'level',
  );
}
