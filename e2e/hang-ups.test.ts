import { localServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { eventually } from './testing/command.ts';
import { startProduct } from './testing/product.ts';

/** The product, with one provider that answers only when told to. */
async function withHeldProvider(t, setting, settings = {}) {
  const calls = [];
  const provider = await localServer(t, (request, response) => {
    const call = { isClosed: false, path: request.url, response };
    response.on('close', () => Object.assign(call, { isClosed: true }));
    calls.push(call);
  });
  const { api, sandbox } = await startProduct(t, {
    keys: false,
    settings: { [setting]: provider.url, ...settings },
  });

  function start(path, init = {}) {
    const controller = new AbortController();
    const status = fetch(`${api.url}/api/v1/${path}`, { ...init, signal: controller.signal }).then(
      ({ status }) => status,
      ({ name }) => name,
    );
    return { status, hangUp: () => controller.abort() };
  }
  async function answer({ path, response }) {
    const reply = await fetch(sandbox.baseUrls[setting] + path);
    response.writeHead(reply.status).end(await reply.text());
  }
  return {
    api,
    calls,
    start,
    answer,
    callNumber: (count) => eventually(`provider call ${count}`, () => calls[count - 1]),
  };
}

t.test(
  'hanging up frees the slot and cancels the provider call, which is not held against the provider',
  async (t) => {
    const { start, answer, callNumber } = await withHeldProvider(t, 'OPEN_METEO_BASE_URL', {
      MAX_REQUESTS_UNDER_WAY: '1',
    });
    // Had these calls run to their timeout, the first would have opened the circuit breaker.
    for (const count of [1, 2, 3, 4]) {
      const { status, hangUp } = start('forecast?location=tulsa');
      const call = await callNumber(count);
      t.equal(await start('forecast?location=omaha').status, 503);
      hangUp();
      t.equal(await status, 'AbortError');
      await eventually('the provider call to close', () => call.isClosed);
    }
    const { status } = start('forecast?location=tulsa');
    await answer(await callNumber(5));
    t.equal(await status, 200);
  },
);

for (const [who, query] of [
  ['the same reply', ''],
  ['the same forecast in other units', '&units=metric'],
]) {
  t.test(`a provider call goes on while another caller waits for ${who}`, async (t) => {
    const { api, calls, start, answer, callNumber } = await withHeldProvider(t, 'OPEN_METEO_BASE_URL');
    const first = start('forecast?location=tulsa');
    const call = await callNumber(1);
    const second = start(`forecast?location=tulsa${query}`);
    // Each of these passes through the same servers, so by their end the request before them has arrived too.
    const settle = async () => {
      for (const location of ['a', 'b', 'c']) await api.forecast(`qwzx${location}`);
    };
    await settle();
    first.hangUp();
    await settle();
    t.notOk(call.isClosed);
    await answer(call);
    t.same([await second.status, calls.length], [200, 1]);
  });
}

t.test('hanging up on a plan cancels its calls, two services down', async (t) => {
  const { api, start, answer, callNumber } = await withHeldProvider(t, 'OPEN_METEO_BASE_URL');
  const body = JSON.stringify({
    origin: 'Tulsa, OK',
    destination: 'Wichita, KS',
    api_key: (await api.signUp()).key,
  });
  const plan = () =>
    start('trip_plans', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  const abandoned = plan();
  const call = await callNumber(1);
  abandoned.hangUp();
  await eventually('the provider call to close', () => call.isClosed);

  const { status } = plan();
  await answer(await callNumber(2));
  t.equal(await status, 200);
});
