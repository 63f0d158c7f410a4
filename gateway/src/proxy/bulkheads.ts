import type { ServiceName } from '@sweater-weather/contracts/route';
import { overloadedError } from '@sweater-weather/platform/runtime/errors';

export type Bulkheads = <Result>(service: ServiceName, send: () => Promise<Result>) => Promise<Result>;

/** Sheds what one service could not answer in time anyway. Each has its own count, so a slow one sinks no other. */
export function createBulkheads(maxInFlight: number): Bulkheads {
  const inFlight: Record<ServiceName, number> = { location: 0, weather: 0, trips: 0, users: 0 };
  return async (service, send) => {
    if (inFlight[service] >= maxInFlight)
      throw overloadedError(`The ${service} service has too many requests under way.`);
    inFlight[service] += 1;
    try {
      return await send();
    } finally {
      inFlight[service] -= 1;
    }
  };
}
