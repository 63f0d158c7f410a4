import { startStack } from '@sweater-weather/cli/stack';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import { testClock } from '@sweater-weather/platform/testing/service-kit';
import { startSandbox } from '@sweater-weather/sandbox/sandbox';
import { clientFor } from './client.ts';

export const TEST_SETTINGS = {
  PORT: '0',
  LOG_LEVEL: 'silent',
  BCRYPT_COST: '4',
  UNMETERED_PROVIDERS: 'photon,nominatim,osrm,open-meteo,nws,unsplash,wikimedia',
};

/** The whole product in this process, on the sandbox, with a clock that stands still until it is moved. */
export async function startProduct(t, { now = '2027-01-15T16:00Z', settings = {}, keys = true } = {}) {
  const clock = testClock(now);
  const sandbox = await startSandbox({ clock });
  t.teardown(() => sandbox.close());
  const environment = {
    ...TEST_SETTINGS,
    DATA_DIR: scratchFolder(),
    ...sandbox.baseUrls,
    ...(keys && sandbox.keys),
    ...settings,
  };
  const stack = await startStack({ environment, clock });
  t.teardown(() => stack.close());
  return { api: clientFor(stack.url), sandbox, clock, environment };
}
