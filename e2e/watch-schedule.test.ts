import { watchedTripsDue, watchLagSeconds } from '@sweater-weather/platform/runtime/metrics';
import { testClock } from '@sweater-weather/platform/testing/service-kit';
import { startWatcher } from '@sweater-weather/trips/testing/watcher';
import t from 'tap';
import { HOUR_MS, NOW } from './testing/planner.ts';
import { startSources } from './testing/sources.ts';
import { CALM } from './testing/weather.ts';

const MINUTE_MS = 60_000;
const TRIP = { origin: 'Lincoln, NE', destination: 'North Platte, NE', depart_at: '2027-01-16T10:00' };
const FOG = { sky: 'fog', visibilityMetres: 300 };

const clock = testClock(NOW);
const { sandbox, environment } = await startSources(t, clock);
const { watch, checkNext, checkAll, store } = await startWatcher(t, environment, clock);
const weather = (more) =>
  sandbox.setWeather(() => ({ ...CALM, precipitationProbabilityPercent: 0, ...more }));
sandbox.setAlerts(() => []);
sandbox.setHeight(() => 0);
weather({});
const id = await watch('ann', TRIP);
const lastCheck = async () => (await store.findBy('id', id)).lastRiskAt;

/** The headlines that follow, and for how many points a forecast was asked. */
async function after(ms) {
  const before = sandbox.calls('open-meteo').length;
  clock.advance(ms);
  const notices = await checkAll();
  const calls = sandbox.calls('open-meteo').slice(before);
  const points = calls.flatMap(({ url }) => url.searchParams.get('latitude').split(',')).length;
  return { notices, headlines: notices.map(({ headline }) => headline), points };
}

await t.test('a calm road takes a few points for each forecast, and none in between', async (t) => {
  t.has(await after(20 * MINUTE_MS), { points: 0 });
  t.equal(await lastCheck(), Date.parse(NOW));
  const calm = await after(130 * MINUTE_MS);
  t.equal(await lastCheck(), clock());

  weather({ sky: 'light-rain', precipitationMillimetres: 0.5 });
  const wet = await after(150 * MINUTE_MS);
  t.ok(calm.points > 0 && calm.points < wet.points / 2, `${calm.points} and ${wet.points} points`);
  t.same([calm.headlines, wet.headlines], [[], []]);
  weather({});
});

await t.test('a feed of alerts that is down is no check, and uses up no forecasts', async (t) => {
  const checkedAt = await lastCheck();
  sandbox.break('nws', 'error', (url) => url.pathname.includes('/alerts'));
  t.ok((await after(150 * MINUTE_MS)).points > 0);
  t.has(await after(30 * MINUTE_MS), { points: 0 });
  t.equal(await lastCheck(), checkedAt);
  sandbox.break('nws', null);
  await after(10 * MINUTE_MS);
  t.equal(await lastCheck(), clock());
});

await t.test('a new alert is told at the next look at the offices', async (t) => {
  const alert = {
    event: 'Winter Storm Warning',
    severity: 'Severe',
    startsAt: clock(),
    endsAt: clock() + 60 * HOUR_MS,
  };
  sandbox.setAlerts(({ lng }) => (Math.abs(lng + 98.5) < 1 ? [alert] : []));
  t.same((await after(10 * MINUTE_MS)).headlines, ['the risk is now high']);
  t.has(await after(10 * MINUTE_MS), { points: 0, notices: { length: 0 } });
  sandbox.setAlerts(() => []);
});

await t.test('trips that fall due together are told in the order in which they leave', async (t) => {
  await after(10 * MINUTE_MS);
  const hours = [15, 11, 14, 12, 16, 13];
  for (const hour of hours) await watch(`${hour}`, { ...TRIP, depart_at: `2027-01-16T${hour}:00` });
  weather(FOG);
  const { notices } = await after(150 * MINUTE_MS);
  t.same(
    notices.map(({ userId }) => userId),
    ['11', '12', '13', '14', '15', '16'],
  );
  const triedOtherRoutes = notices.map(
    ({ paragraphs }) => !/not tried every other route/.test(paragraphs.metric.join()),
  );
  t.same([triedOtherRoutes[0], triedOtherRoutes.at(-1)], [false, true], 'briefly while others wait');
});

await t.test('the metrics tell how many trips wait, and how overdue each attempt was', async (t) => {
  const due = async () => (await watchedTripsDue.get()).values[0].value;
  /** For each result, the attempts and their total lag in minutes. */
  async function lags() {
    const { values } = await watchLagSeconds.get();
    const read = (result, suffix) =>
      values.find(({ labels, metricName }) => labels.result === result && metricName.endsWith(suffix))
        ?.value ?? 0;
    watchLagSeconds.reset();
    return ['fresh', 'failed'].map((result) => [result, read(result, '_count'), read(result, '_sum') / 60]);
  }
  // All seven trips have just been checked, so they are next due together.
  await lags();
  clock.advance(160 * MINUTE_MS);
  sandbox.break('nws', 'error', (url) => url.pathname.includes('/alerts'));
  await checkNext();
  t.equal(await due(), 7);
  await checkAll();
  t.equal(await due(), 0);
  t.same(await lags(), [
    ['fresh', 0, 0],
    ['failed', 7, 70],
  ]);

  sandbox.break('nws', null);
  await after(5 * MINUTE_MS);
  t.same(await lags(), [
    ['fresh', 7, 105],
    ['failed', 0, 0],
  ]);
});
