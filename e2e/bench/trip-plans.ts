import { benchProduct, median, report, timed } from './kit.ts';

const ROUND_TRIP_MS = 500;
const WARM_RUNS = 200;

const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

async function planner(run, keys) {
  const { api, sandbox } = await benchProduct(run, {
    keys,
    settings: { WEATHER_PROVIDERS: keys ? 'weatherapi' : 'open-meteo' },
  });
  const driver = await api.signUp();
  const plan = (more = {}) =>
    timed(() =>
      driver.send('POST', 'trip_plans', { origin: 'New York, NY', destination: 'Los Angeles, CA', ...more }),
    );
  // Another route first, so that compiling the code is not counted as a cold cache.
  await plan({ origin: 'Seattle, WA', destination: 'Boise, ID' });
  sandbox.reset();
  sandbox.slowDown(ROUND_TRIP_MS);
  return { plan, sandbox };
}

export async function tripPlans(run) {
  const keyed = await planner(run, true);
  const keyedTrips = (await keyed.plan()) / ROUND_TRIP_MS;
  report(
    'Cold, New York to Los Angeles, on WeatherAPI',
    `${keyedTrips.toFixed(1)} round trips' time, ${keyed.sandbox.roundTripsInARow()} in a row`,
    '8 in a row',
  );

  const { plan, sandbox } = await planner(run, false);
  const trips = (await plan()) / ROUND_TRIP_MS;
  report(
    'Cold, on Open-Meteo',
    `${trips.toFixed(1)} round trips' time, ${sandbox.roundTripsInARow()} in a row`,
    '3 in a row',
  );

  sandbox.reset();
  const [one, many] = [[], []];
  for (let index = 0; index < WARM_RUNS; index++) {
    const depart_at = inHours(49 + (index % 50));
    one.push(await plan({ depart_at, flexible_hours: 0 }));
    many.push(await plan({ depart_at, flexible_hours: 48 }));
  }
  report('Provider calls while replanning for other hours', sandbox.calls().length, '0');
  report('Warm, one departure', `${median(one).toFixed(1)} ms`, '50 ms');
  report(
    'Warm, 97 departures',
    `${median(many).toFixed(1)} ms, ${(median(many) / median(one)).toFixed(2)} times one`,
    '2 times',
  );
}
