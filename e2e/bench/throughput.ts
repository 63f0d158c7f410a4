import { fork } from 'node:child_process';
import { once } from 'node:events';
import { benchProduct, median, report } from './kit.ts';
import { ORIGIN, requestsASecond } from './load.ts';

const WARM_UP_SECONDS = 3;
const ROUNDS = 31;
const ROUND_SECONDS = 0.5;

/** A bare server that sends the same headers and body as one of our replies. */
async function bareServer(run, { headers: { date, connection, 'keep-alive': keepAlive, ...headers }, text }) {
  const child = fork(new URL('bare-server.ts', import.meta.url));
  run.teardown(() => child.kill());
  child.send({ headers, text });
  return `http://127.0.0.1:${(await once(child, 'message'))[0]}`;
}

async function compare(run, label, settings, target = {}) {
  const { api } = await benchProduct(run, {
    settings: { CORS_ORIGINS: ORIGIN, ...settings },
    discardsOutput: true,
  });
  const driver = await api.signUp();
  const bare = await bareServer(
    run,
    await api.get('forecast', { location: 'denver,co' }, { origin: ORIGIN }),
  );
  const body = JSON.stringify({ origin: 'Denver,CO', destination: 'Chicago,IL', api_key: driver.key });
  const loads = [
    { url: `${bare}/api/v1/forecast?location=denver,co` },
    { url: `${api.url}/api/v1/forecast?location=denver,co` },
    { url: `${api.url}/api/v1/road_trip`, body },
  ];

  for (const load of loads) await requestsASecond(load, WARM_UP_SECONDS);
  // In short turns, so that a busy moment of the machine falls on all three.
  const rounds = Array.from({ length: ROUNDS }, () => []);
  for (const round of rounds) {
    for (const load of loads) round.push(await requestsASecond(load, ROUND_SECONDS));
  }
  function figure(index) {
    const ratio = median(rounds.map((round) => round[index] / round[0]));
    return `${ratio.toFixed(2)} of bare, ${Math.round(median(rounds.map((round) => round[index])))} a second`;
  }
  report(`Warm forecast, ${label}`, figure(1), target.forecast);
  report(`Warm road trip, ${label}`, figure(2), target.roadTrip);
}

export async function throughput(run) {
  await compare(run, 'no rate limits or logs', {}, { forecast: '0.5', roadTrip: '0.2' });
  // The limiter does all of its counting, but with a limit that one client cannot use up.
  await compare(run, 'rate limits and logs on', { RATE_LIMIT_PER_MINUTE: '1000000000', LOG_LEVEL: 'info' });
}
