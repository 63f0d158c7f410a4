import type { IncomingHttpHeaders } from 'node:http';
import type { ProviderId } from './providers/fake-provider.ts';

export interface Call {
  provider: ProviderId;
  url: URL;
  headers: IncomingHttpHeaders;
}

export interface CallLog {
  calls: Call[];
  /** The longest chain of calls in which each began after the one before had been answered. */
  roundTripsInARow: number;
  /** Returns the function to call once it is answered. */
  begin(call: Call): () => void;
}

/** The demo can run for days. */
const MAX_CALLS_KEPT = 2000;

export function createCallLog(): CallLog {
  const log: CallLog = {
    calls: [],
    roundTripsInARow: 0,
    begin(call) {
      if (log.calls.push(call) > MAX_CALLS_KEPT) log.calls.shift();
      const place = log.roundTripsInARow + 1;
      return () => {
        log.roundTripsInARow = Math.max(log.roundTripsInARow, place);
      };
    },
  };
  return log;
}
