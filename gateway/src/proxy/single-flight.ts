import {
  CANCELLED,
  createSharedAbort,
  type SharedAbort,
  untilAborted,
} from '@sweater-weather/platform/runtime/cancellation';

/** `send` gets a signal that aborts only when every caller who waits for its result has hung up. */
export type SingleFlight<Result> = (
  key: string,
  hangUp: AbortSignal,
  send: (signal: AbortSignal) => Promise<Result>,
) => Promise<Result>;

interface Flight<Result> {
  abort: SharedAbort;
  /** The request of the caller who is sending for them all. */
  leader?: Promise<Result> | undefined;
}

/** Lets identical requests that arrive together share one request to a service. */
export function createSingleFlight<Result>(): SingleFlight<Result> {
  const flights = new Map<string, Flight<Result>>();

  function end(key: string, flight: Flight<Result>): void {
    if (flights.get(key) === flight) flights.delete(key);
  }

  function start(key: string): Flight<Result> {
    const flight = { abort: createSharedAbort() };
    flight.abort.signal.addEventListener('abort', () => end(key, flight));
    flights.set(key, flight);
    return flight;
  }

  return async (key, hangUp, send) => {
    const flight = flights.get(key) ?? start(key);
    flight.abort.join(hangUp);
    for (;;) {
      hangUp.throwIfAborted();
      const leader = flight.leader ?? untilAborted(hangUp, send(flight.abort.signal));
      flight.leader = leader;
      try {
        const result = await untilAborted(hangUp, leader);
        end(key, flight);
        return result;
      } catch (error) {
        if (error !== CANCELLED) {
          end(key, flight);
          throw error;
        }
        // The proxy drops the reply to a leader who has hung up, so the next caller sends again. The first request
        // is not aborted, so the service carries on with the provider calls that it began.
        if (flight.leader === leader && !hangUp.aborted) flight.leader = undefined;
      }
    }
  };
}
