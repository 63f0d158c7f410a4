import { setTimeout as sleep } from 'node:timers/promises';
import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { freePort } from '@sweater-weather/platform/testing/local-server';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import fc from 'fast-check';
import { serveCommand } from '../testing/command.ts';
import { startRedis } from '../testing/servers.ts';
import { benchProduct, median, report } from './kit.ts';

const SECONDS = 120;
const ADDRESSES = 200;
const ACCOUNTS = 20;
const ROUND_TRIP_MS = 150;

/** Two copies on one Redis, on the keyless providers with their real quotas, under a steady mix and one busy caller. */
export async function capacity(run) {
  const redis = await startRedis(run, await freePort());
  const settings = {
    REDIS_URL: redis.url,
    UNMETERED_PROVIDERS: '',
    RATE_LIMIT_PER_MINUTE: '600',
    TRUST_PROXY: 'true',
    APP_SECRET: 'x'.repeat(32),
  };
  const { api, sandbox, environment } = await benchProduct(run, {
    keys: false,
    settings: { ...settings, DATA_DIR: scratchFolder() },
  });
  const copies = [api, (await serveCommand(run, ['start'], environment)).api];
  const drivers = await Promise.all(Array.from({ length: ACCOUNTS }, () => api.signUp()));
  sandbox.slowDown(ROUND_TRIP_MS);

  const towns = loadGazetteer()
    .townsOfAtLeast(50_000)
    .filter(({ countryCode, lng }) => countryCode === 'US' && lng > -125);
  const dice = fc.sample(fc.nat(1e6), { seed: 14, numRuns: 100_000, unbiased: true });
  const pick = (list) => list[dice.pop() % list.length];
  const nameOf = ({ name, regionCode }) => `${name}, ${regionCode}`;
  const visitor = () => ({ 'x-forwarded-for': `10.0.0.${dice.pop() % ADDRESSES}` });
  function trip() {
    const origin = pick(towns);
    const nearby = towns.filter(({ lat, lng }) => Math.hypot(lat - origin.lat, lng - origin.lng) < 6);
    return { origin: nameOf(origin), destination: nameOf(pick(nearby)), api_key: pick(drivers).key };
  }

  const mix = {
    'Forecasts for 20 cities': [
      20,
      () => pick(copies).get('forecast', { location: nameOf(pick(towns.slice(0, 20))) }, visitor()),
    ],
    'Forecasts for any town': [
      0.5,
      () => pick(copies).get('forecast', { location: nameOf(pick(towns)) }, visitor()),
    ],
    'Road trips': [0.2, () => pick(copies).post('road_trip', trip(), visitor())],
    "Plans of up to a day's drive": [0.05, () => pick(copies).post('trip_plans', trip(), visitor())],
    'One address asking for new places': [
      5,
      () =>
        pick(copies).get(
          'forecast',
          { location: `${30 + (dice.pop() % 1e5) / 1e4},-100` },
          { 'x-forwarded-for': '10.1.1.1' },
        ),
    ],
  };
  await Promise.all(
    Object.entries(mix).map(async ([name, [perSecond, send]]) => {
      const outcomes = await Promise.all(
        Array.from({ length: SECONDS * perSecond }, async (_, index) => {
          await sleep((index * 1000) / perSecond);
          const start = performance.now();
          const { status, headers } = await send();
          return {
            kind: status === 200 ? 'served' : headers['retry-after'] ? 'refused' : 'failed',
            ms: performance.now() - start,
          };
        }),
      );
      const counts = ['served', 'refused', 'failed'].map(
        (kind) => `${outcomes.filter((each) => each.kind === kind).length} ${kind}`,
      );
      report(
        `${name}, ${perSecond} a second`,
        `${counts.join(', ')}; median ${median(outcomes.map(({ ms }) => ms)).toFixed(0)} ms`,
      );
    }),
  );
}
