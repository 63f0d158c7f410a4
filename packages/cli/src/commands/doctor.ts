import { listChecks as location } from '@sweater-weather/location/checks';
import type { Check } from '@sweater-weather/platform/runtime/checks';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { createLogger } from '@sweater-weather/platform/runtime/logger';
import type { Environment } from '@sweater-weather/platform/runtime/settings';
import { connectRedis } from '@sweater-weather/platform/stores/redis';
import { listChecks as trips } from '@sweater-weather/trips/checks';
import { listChecks as users } from '@sweater-weather/users/checks';
import { listChecks as weather } from '@sweater-weather/weather/checks';
import { withAppSecret } from '../app-secret.ts';
import { checkSettings } from '../check-settings.ts';

/** The services' settings require these, though no check calls a service. */
const UNUSED_URLS = {
  LOCATION_URL: 'http://unused',
  WEATHER_URL: 'http://unused',
  TRIPS_URL: 'http://unused',
};

async function outcomeOf({ name, run, note }: Check): Promise<string> {
  const outcome = await run().then(
    () => `ok    ${name}`,
    (error: Error) => {
      process.exitCode = 1;
      return `MEND  ${name}: ${error.message}`;
    },
  );
  const more = await note?.();
  return more ? `${outcome} (${more})` : outcome;
}

export async function doctor(given: Environment): Promise<void> {
  const environment: Environment = { ...withAppSecret(given), ...UNUSED_URLS };
  checkSettings(environment);
  const { REDIS_URL, CONTACT } = environment;
  const redis = REDIS_URL ? await connectRedis(REDIS_URL, createLogger('doctor', 'silent')) : undefined;
  const checks = (
    await Promise.all([users, trips, location, weather].map((list) => list(environment, redis)))
  ).flat();
  const unreachable = new SetupError('It cannot be reached. Start it, or check REDIS_URL.');
  if (redis)
    checks.unshift({ name: 'Redis', run: () => redis.ping().catch(() => Promise.reject(unreachable)) });

  console.log('ok    Settings');
  for (const outcome of checks.map(outcomeOf)) console.log(await outcome);
  redis?.disconnect();
  if (!redis)
    console.log("note  Without Redis, a running server's use of the quotas shows only in its metrics.");
  if (!CONTACT)
    console.log(
      'note  CONTACT is not set. The keyless providers ask for it, and Wikimedia allows far fewer calls without.',
    );
}
