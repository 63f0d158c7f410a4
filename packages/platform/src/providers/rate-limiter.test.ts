import t from 'tap';
import { assignRequester } from '../runtime/requester.ts';
import { createRateLimiter } from './rate-limiter.ts';

const as = (id, priority = 'single', msLeft = 0) =>
  assignRequester(new AbortController().signal, { id, priority, msLeft: () => msLeft });

function limiterOf(...limits) {
  const { waitForTurn, quotaLeft } = createRateLimiter('acme', limits, undefined);
  const allowed = async (count, cost, signal) =>
    (await Promise.all(Array.from({ length: count }, () => waitForTurn(cost, signal)))).filter(
      (waitMs) => waitMs === 0,
    ).length;
  return { waitForTurn, allowed, left: async () => (await quotaLeft()).map(({ remaining }) => remaining) };
}

t.test(
  'the last third is for those who have spent little, and its last part for single look-ups',
  async (t) => {
    const { allowed } = limiterOf({ count: 600, seconds: 60 });
    t.equal(await allowed(1000, 1, as('busy')), 400);
    t.same(
      [await allowed(3, 110, as('planner', 'bulk')), await allowed(1, 60, as('another', 'bulk'))],
      [1, 0],
    );
    t.equal(await allowed(100, 1, as('visitor')), 21);
  },
);

t.test('background work takes only spare quota, and with no requester there are no shares', async (t) => {
  const { allowed } = limiterOf({ count: 600, seconds: 60 });
  t.same(
    [await allowed(1000, 1, as(undefined, 'background')), await allowed(1000, 1, as(undefined))],
    [300, 300],
  );
});

t.test('a refused call is charged to no window, and is told when all of them allow it', async (t) => {
  const { allowed, left, waitForTurn } = limiterOf({ count: 10, seconds: 60 }, { count: 12, seconds: 3600 });
  t.same([await allowed(5, 8), await left()], [1, [2, 4]]);
  t.same(
    [await waitForTurn(3), await waitForTurn(5)].map((waitMs) => Math.round(waitMs / 60_000)),
    [1, 60],
  );
  t.equal(await allowed(1, 2), 1);
});

t.test('calls queue within their deadline, and a newcomer goes before a flood', async (t) => {
  const { waitForTurn } = limiterOf({ count: 2, seconds: 1 });
  const order = [];
  const call = (id, msLeft) =>
    waitForTurn(1, as(id, 'single', msLeft)).then((waitMs) => order.push(waitMs > 0 ? 'refused' : id));
  const flood = Array.from({ length: 14 }, () => call('flood', 7000));
  await Promise.all([...flood, call('newcomer', 7000)]);
  const served = order.filter((id) => id !== 'refused');
  t.equal(served.length, 10);
  t.ok(served.indexOf('newcomer') < 4);
});
