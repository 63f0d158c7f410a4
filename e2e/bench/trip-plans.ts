import { CALM } from '../testing/weather.ts';
import { benchProduct, median, report, timed } from './kit.ts';

const ROUND_TRIP_MS = 500;
const WARM_RUNS = 41;
const HOUR_MS = 3_600_000;
const COAST_TO_COAST = { origin: 'New York, NY', destination: 'Los Angeles, CA' };

/** Morning in New York, some days from now. */
const morning = (days) => `${new Date(Date.now() + days * 24 * HOUR_MS).toISOString().slice(0, 10)}T08:00`;

/** Heavy snow, 600 km across, that lies over the middle of the route for 14 hours of the second day. */
function storm({ lat, lng }, at) {
  const hours = (at - Date.parse(`${morning(4)}-06:00`)) / HOUR_MS;
  const isInside = Math.hypot(lat - 40.5, (lng + 90) * 0.76) < 2.7 && hours >= -2 && hours < 12;
  return isInside ? { ...CALM, sky: 'heavy-snow', temperatureCelsius: -5, snowfallMillimetres: 25 } : CALM;
}

async function planner(run, { keys = false, weather = () => CALM }) {
  const { api, sandbox } = await benchProduct(run, {
    keys,
    settings: { WEATHER_PROVIDERS: keys ? 'weatherapi' : 'open-meteo' },
  });
  sandbox.setAlerts(() => []);
  const driver = await api.signUp();
  const send = (more = {}) =>
    driver.send('POST', 'trip_plans', {
      ...COAST_TO_COAST,
      depart_at: morning(3),
      max_drive_hours_per_day: 10,
      ...more,
    });
  // Another route first, so that compiling the code is not counted as a cold cache.
  await timed(() => send({ origin: 'Madrid, Spain', destination: 'Lisbon, Portugal' }));
  sandbox.reset();
  sandbox.setAlerts(() => []);
  sandbox.setWeather(weather);
  sandbox.slowDown(ROUND_TRIP_MS);
  await timed(send);
  return { send, sandbox };
}

async function warmMs(send, more) {
  const times = [];
  for (let index = 0; index < WARM_RUNS; index++) times.push(await timed(() => send(more)));
  return median(times);
}

export async function tripPlans(run) {
  const keyed = await planner(run, { keys: true });
  report('Cold, fair, on WeatherAPI', `${keyed.sandbox.roundTripsInARow()} round trips in a row`);
  const fair = await planner(run, {});
  report('Cold, fair, on Open-Meteo', `${fair.sandbox.roundTripsInARow()} round trips in a row`, '2');
  const stormy = await planner(run, { weather: storm });
  report('Cold, in a storm', `${stormy.sandbox.roundTripsInARow()} round trips in a row`, '5');
  report('Routes asked for in the storm', stormy.sandbox.calls('osrm').length);

  const callsSoFar = fair.sandbox.calls().length;
  const plain = await warmMs(fair.send, {});
  report('Warm, nothing to fix', `${plain.toFixed(1)} ms`);
  const nonstop = await warmMs(fair.send, { max_drive_hours_per_day: null });
  report('Warm, fair, asked for with no nights', `${nonstop.toFixed(1)} ms`);
  for (const hours of [12, 24, 48]) {
    const ms = await warmMs(stormy.send, { flexible_hours: hours });
    report(
      `Warm, in the storm, ${hours} hours either way`,
      `${ms.toFixed(0)} ms, ${(ms / plain).toFixed(1)} times plain`,
      hours === 48 ? '150 ms, 10 times' : '',
    );
  }
  report('Provider calls while replanning', fair.sandbox.calls().length - callsSoFar, '0');
}
