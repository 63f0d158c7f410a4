import { type Logger, pino } from 'pino';

export type { Logger };

export function createLogger(part: string, level: string): Logger {
  return pino({
    level,
    base: { part },
    serializers: {
      // Drivers and HTTP clients hang addresses, documents and headers on their errors; only these are safe.
      err: (error: Error & { code?: unknown }) => ({
        type: error.name,
        code: error.code,
        stack: error.stack,
      }),
    },
  });
}
