import { randomUUID } from 'node:crypto';
import { freePort } from '@sweater-weather/platform/testing/local-server';
import { serveCommand } from '../testing/command.ts';
import { startRedis } from '../testing/servers.ts';
import { benchProduct, median, report, timed } from './kit.ts';

const ROUND_TRIP_MS = 200;
const WARM_UP = 60;
const RUNS = 15;

const newAddress = (town) => `${randomUUID().replace(/\D/g, '').slice(0, 6)} Main Street, ${town}`;

export async function coldRequests(run) {
  const { api, sandbox } = await benchProduct(run);
  const driver = await api.signUp();
  const requests = {
    forecast: () => api.forecast(newAddress('Denver, CO')),
    'road trip': () => driver.roadTrip(newAddress('Denver, CO'), newAddress('Chicago, IL')),
  };
  for (const [name, send] of Object.entries(requests)) {
    sandbox.reset();
    for (let index = 0; index < WARM_UP; index++) await timed(send);
    sandbox.slowDown(ROUND_TRIP_MS);
    const times = [];
    for (let index = 0; index < RUNS; index++) times.push(await timed(send));
    report(
      `Cold ${name}, at ${ROUND_TRIP_MS} ms a round trip`,
      `${(median(times) / (2 * ROUND_TRIP_MS)).toFixed(2)} times two round trips`,
      '1.10',
    );
  }
}

export async function stampede(run) {
  const redis = await startRedis(run, await freePort());
  const { api, sandbox, environment } = await benchProduct(run, { settings: { REDIS_URL: redis.url } });
  const copies = [api, (await serveCommand(run, ['start'], environment)).api];
  sandbox.slowDown(ROUND_TRIP_MS);
  await Promise.all(
    Array.from({ length: 1000 }, (_, index) => timed(() => copies[index % 2].forecast('Tulsa, OK'))),
  );
  const calls = ['mapquest-geocoding', 'weatherapi'].map((provider) => sandbox.calls(provider).length);
  report(
    '1,000 at once for one cold place, over two copies',
    `${calls[0]} geocode, ${calls[1]} forecast`,
    '1 and 2',
  );
}
