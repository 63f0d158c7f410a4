import t from 'tap';
import { testClock } from '../testing/service-kit.ts';
import { createCircuitBreaker } from './circuit-breaker.ts';
import { ProviderError } from './provider-error.ts';

function setUp() {
  const clock = testClock('2027-01-01T00:00Z');
  const breaker = createCircuitBreaker(clock);
  /** Whether the call got through to the provider. */
  async function reaches(failure?, retryAfterMs = 0) {
    let reached = false;
    const call = async () => {
      reached = true;
      if (failure) throw Object.assign(new ProviderError('Acme', failure), { retryAfterMs });
    };
    await breaker.run(call).catch(() => undefined);
    return reached;
  }
  return { clock, reaches };
}

t.test('opens after three errors in a row, or one timeout', async (t) => {
  const { reaches } = setUp();
  const results = [];
  for (const failure of ['error', 'error', undefined, 'error', 'invalid-reply', 'error', undefined])
    results.push(await reaches(failure));
  t.same(results, [true, true, true, true, true, true, false]);

  const other = setUp();
  t.same([await other.reaches('timeout'), await other.reaches()], [true, false]);
});

t.test('a place that the provider does not cover is not held against it', async (t) => {
  const { reaches } = setUp();
  for (let call = 0; call < 5; call++) t.ok(await reaches('coverage'));
});

t.test('lets one probe through after a rest that doubles, and closes on success', async (t) => {
  const { reaches, clock } = setUp();
  await reaches('timeout');
  clock.advance(5000);
  t.same(await Promise.all([reaches('timeout'), reaches()]), [true, false]);
  clock.advance(9999);
  t.notOk(await reaches());
  clock.advance(1);
  t.same([await reaches(), await reaches()], [true, true]);
});

t.test('stays away for as long as the provider asked', async (t) => {
  const { reaches, clock } = setUp();
  await reaches('quota', 120_000);
  clock.advance(119_000);
  t.notOk(await reaches());
  clock.advance(1000);
  t.ok(await reaches());
});
