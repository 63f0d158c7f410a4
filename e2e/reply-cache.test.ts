import t from 'tap';
import { eventually } from './testing/command.ts';
import { startProduct } from './testing/product.ts';

t.test('a repeated forecast is the same reply, header for header', async (t) => {
  const { api } = await startProduct(t, { settings: { RATE_LIMIT_PER_MINUTE: '600' } });
  const ask = () => api.get('forecast', { location: 'denver,co' }, { origin: 'https://app.example' });
  const [first, second] = [await ask(), await ask()];
  const lasting = ({ date, ratelimit, 'x-request-id': id, ...headers }) => headers;
  t.same([second.text, lasting(second.headers)], [first.text, lasting(first.headers)]);
  t.not(second.headers['x-request-id'], first.headers['x-request-id']);
  t.match(second.headers.ratelimit, 'r=598');
});

t.test("a repeated road trip moves on with the clock, and keeps to each caller's units", async (t) => {
  const { api, sandbox, clock } = await startProduct(t, { now: '2027-01-15T16:27Z' });
  sandbox.setDriveSeconds(3600);
  sandbox.setWeather(() => ({ temperatureCelsius: 10 }));
  const [american, european] = [await api.signUp(), await api.signUp()];
  await european.send('PATCH', 'users/me', { units: 'metric' });
  const arrival = async (driver) =>
    (await driver.roadTrip('denver,co', 'pueblo,co')).attributes.weather_at_eta;

  t.has(
    [await arrival(american), await arrival(european)],
    [{ datetime: '2027-01-15 10:00', temperature: 50 }, { temperature: 10 }],
  );
  clock.advance(4 * 60_000);
  t.equal((await arrival(american)).datetime, '2027-01-15 11:00');
});

t.test('when the first of many callers hangs up, the others are still answered', async (t) => {
  const { api, sandbox } = await startProduct(t);
  sandbox.slowDown(300);
  const hangUp = new AbortController();
  const first = fetch(`${api.url}/api/v1/forecast?location=tulsa`, { signal: hangUp.signal }).catch(
    ({ name }) => name,
  );
  await eventually('the first provider call', () => sandbox.calls().length > 0);
  const second = api.forecast('tulsa');
  await eventually('the second provider call', () => sandbox.calls().length > 1);
  hangUp.abort();
  t.same([await first, (await second).status], ['AbortError', 200]);
});
