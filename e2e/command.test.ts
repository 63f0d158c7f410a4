import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import t from 'tap';
import { ON_RUNNING_CLOCK } from './testing/clock.ts';
import { eventually, runCommand, serveCommand } from './testing/command.ts';

t.test('the demo prints a curl line that works, and says that it is simulated', async (t) => {
  const demo = await serveCommand(t, ['demo'], ON_RUNNING_CLOCK);
  const [, url] = await eventually('the curl line', () => /curl '(.+)'/.exec(demo.output()));
  t.match(demo.output(), /SIMULATED/);
  const reply = await fetch(url);
  t.same([reply.status, reply.headers.get('x-data-source')], [200, 'sandbox']);

  const second = await runCommand(['demo'], { PORT: new URL(url).port });
  t.match(second, { code: 1, output: /Cannot listen.*PORT/ });
  t.equal((await demo.stop()).code, 0);
});

t.test('an account survives kill -9 right after its 201', async (t) => {
  const settings = { DATA_DIR: scratchFolder() };
  const first = await serveCommand(t, ['demo'], settings);
  const { email, password, key } = await first.api.signUp();
  await first.stop('SIGKILL');

  const second = await serveCommand(t, ['demo'], settings);
  t.equal((await second.api.post('sessions', { email, password })).attributes.api_key, key);
});

t.test('a wrong setting stops the start, and is named', async (t) => {
  t.same(await runCommand(['demo'], { PORT: 'eighty' }), {
    code: 1,
    output: 'PORT must be a whole number from 0 to 65535.\n',
  });
  t.match(await runCommand(['demo'], { PORT: '0', FORECAST_TTL_SECONDS: '-1' }), {
    code: 1,
    output: /^FORECAST_TTL_SECONDS must be/,
  });
  t.match(await runCommand(['serve', 'users']), { code: 1, output: /^APP_SECRET must be set/ });
});

t.test("an operator is told of OpenFreeMap's terms, until they choose a source of tiles", async (t) => {
  async function isTold(settings) {
    const location = await serveCommand(t, ['serve', 'location'], {
      APP_SECRET: 's'.repeat(32),
      ...settings,
    });
    return /OpenFreeMap.*permission/.test((await location.stop()).output);
  }
  t.ok(await isTold({}));
  t.notOk(await isTold({ OPENFREEMAP_BASE_URL: 'bundled' }));
  t.notOk(await isTold({ MAP_TILE_URL: 'http://127.0.0.1/{z}/{x}/{y}' }));
});
