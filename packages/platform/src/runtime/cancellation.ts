import { setMaxListeners } from 'node:events';
import { apiError } from './errors.ts';
import { assignRequester, requesterOf } from './requester.ts';

/** The reason of every cancellation. Nobody receives it, since the caller has gone; 499 is nginx's status for that. */
export const CANCELLED = apiError(499, 'cancelled', 'The caller hung up.');

/** An `AbortController` that any number of calls may listen to. */
export function createAbortController(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}

/** Cancellation for work that several callers share. */
export interface SharedAbort {
  /** Aborts once every caller that joined has cancelled. */
  signal: AbortSignal;
  /** A caller with no signal never cancels. */
  join(signal: AbortSignal | undefined): void;
}

export function createSharedAbort(): SharedAbort {
  const controller = createAbortController();
  let waiting = 0;
  function leave(): void {
    waiting -= 1;
    if (waiting === 0) controller.abort(CANCELLED);
  }
  return {
    signal: controller.signal,
    join(signal) {
      waiting += 1;
      assignRequester(controller.signal, requesterOf(signal));
      if (signal?.aborted) leave();
      else signal?.addEventListener('abort', leave, { once: true });
    },
  };
}

/** Settles as the promise does, or rejects as soon as the signal aborts. */
export function untilAborted<Value>(signal: AbortSignal, promise: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
  });
}
