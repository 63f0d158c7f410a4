import type { ServiceName } from '@sweater-weather/contracts/route';
import { overloadedError } from '@sweater-weather/platform/errors';

export type Bulkheads = <Result>(service: ServiceName, send: () => Promise<Result>) => Promise<Result>;

/** Sheds what one service could not answer in time anyway. Each has its own count, so a slow one sinks no other. */
export function createBulkheads(maxUnderWay: number): Bulkheads {
  const underWay: Record<ServiceName, number> = { location: 0, weather: 0, trips: 0, users: 0 };
  return async (service, send) => {
    if (underWay[service] >= maxUnderWay)
      throw overloadedError(`The ${service} service has too many requests under way.`);
    underWay[service] += 1;
    try {
      return await send();
    } finally {
      underWay[service] -= 1;
    }
  };
}
