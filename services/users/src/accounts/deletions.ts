import { forgetUser } from '@sweater-weather/contracts/internal/trips';
import { backgroundCaller, runEvery } from '@sweater-weather/platform/server/background-job';
import type { Transport } from '@sweater-weather/platform/server/call-service';
import type { FastifyInstance } from 'fastify';
import type { Deletion, UserStore } from '../store/user-store.ts';

export type DeleteAccount = (userId: string) => Promise<void>;

const SWEEP_EVERY_MS = 2000;
const SWEEP_AT_MOST = 100;
const CALL_TIMEOUT_MS = 1000;
/** Another gateway may let the user save a trip for a few seconds yet, so the last sweep comes after that. */
const SETTLING_MS = 30_000;

/**
 * An account's data lies in two services, and either may be down. So a deletion is first written down, and
 * then carried out again and again until it is known to be complete.
 */
export function createDeletions(
  app: FastifyInstance,
  store: UserStore,
  transport: Transport | undefined,
  clock: () => number,
): DeleteAccount {
  async function removeTrips({ id, requestedAt }: Deletion): Promise<void> {
    const isSettled = clock() - requestedAt >= SETTLING_MS;
    await backgroundCaller(app, transport, CALL_TIMEOUT_MS).call(forgetUser, { userId: id });
    if (isSettled) await store.removeDeletion(id);
  }

  async function sweep(): Promise<void> {
    for (const deletion of await store.listDeletions(SWEEP_AT_MOST)) {
      await store.delete(deletion.id);
      await removeTrips(deletion);
    }
  }

  const logRetry = (error: Error): void => app.log.debug({ err: error }, 'deletions will be tried again');

  runEvery(app, SWEEP_EVERY_MS, sweep, logRetry);

  return async (id) => {
    const deletion = { id, requestedAt: clock() };
    await store.saveDeletion(deletion);
    await store.delete(id);
    await removeTrips(deletion).catch(logRetry);
  };
}
