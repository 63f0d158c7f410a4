import { PLAN_TIMEOUT_MS } from '@sweater-weather/contracts/public/plan-routes';
import { createAbortController } from '@sweater-weather/platform/runtime/cancellation';
import { deadlineIn } from '@sweater-weather/platform/runtime/deadline';
import { assignRequester } from '@sweater-weather/platform/runtime/requester';
import { serviceCaller } from '@sweater-weather/platform/server/call-service';
import { createService } from '@sweater-weather/platform/server/service';
import { createPlanning } from '../planning.ts';
import { createTrip } from '../saved-trips/save-trip.ts';
import { openDependencies } from '../server.ts';
import { createTurns } from '../watching/due-trips.ts';

/** The trips service's watching with no timer, so that a test decides when time passes and when checks are made. */
export async function startWatcher(t, environment, clock) {
  const dependencies = await openDependencies({
    environment: { ...environment, LOG_LEVEL: 'silent' },
    clock,
  });
  const { store, transport } = dependencies;
  const app = await createService(dependencies);
  const planning = createPlanning(app, dependencies);
  const checkNext = createTurns(planning);
  t.teardown(() => Promise.all([app.close(), store.close()]));

  function callerFor(id) {
    const { signal } = createAbortController();
    const deadline = deadlineIn(PLAN_TIMEOUT_MS, { log: app.log, signal });
    assignRequester(signal, { id, priority: 'bulk', msLeft: deadline.msLeft });
    return { deadline, call: serviceCaller({ server: app, id }, transport, deadline) };
  }

  return {
    store,
    checkNext,
    plan: (userId, input) => planning.planner.plan(callerFor(userId), input),
    async watch(userId, input) {
      const request = { ...callerFor(userId), user: { id: userId }, publicUrl: 'http://127.0.0.1' };
      return (await createTrip(planning, request, { name: userId, ...input }, true)).id;
    },
    /** Makes the checks that are due, and gives each notice that they queue, with the time. */
    async checkAll() {
      const notices = [];
      while (await checkNext()) {
        const watcher = await store.firstDueWatcher(clock());
        if (!watcher) continue;
        notices.push({ userId: watcher.userId, at: clock(), ...JSON.parse(watcher.notice).versions.en });
        await store.updateWatcher(watcher, { notice: null, dueAt: null });
      }
      return notices;
    },
  };
}
